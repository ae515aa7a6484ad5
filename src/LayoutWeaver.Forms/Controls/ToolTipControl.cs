using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls;

/// <summary>A tool tip. It takes on tools, and never shows, because no pointer ever rests on them.</summary>
internal sealed class ToolTipControl(Window window) : NativeControl(window)
{
    public override nint Process(WindowMessage message) =>
        (ToolTipMessage)message.Id == TTM_ADDTOOLW ? 1 : base.Process(message);

    protected override void Paint(DeviceContext context, Rectangle client) => context.Fill(client, Color.White);
}
