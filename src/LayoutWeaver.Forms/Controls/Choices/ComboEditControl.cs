using LayoutWeaver.Forms.Controls.Editing;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.Choices;

/// <summary>The field of a combo box, which leaves to that the keys that work the list.</summary>
internal sealed class ComboEditControl(Window window) : EditControl(window)
{
    public override nint Process(WindowMessage message) => (message.Id, (Keys)message.W) switch
    {
        (WM_KEYDOWN, Keys.Up or Keys.Down or Keys.PageUp or Keys.PageDown or Keys.F4 or Keys.Enter or Keys.Escape)
            or (WM_SYSKEYDOWN, Keys.Up or Keys.Down)
            or (WM_MOUSEWHEEL, _) => Window.Parent?.Native?.Process(message) ?? 0,
        _ => base.Process(message),
    };
}
