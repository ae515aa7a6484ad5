using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls;

/// <summary>A scroll bar that is a window of its own.</summary>
internal sealed class ScrollBarControl(Window window) : NativeControl(window)
{
    public ScrollRange Range { get; } = new();

    protected override void Paint(DeviceContext context, Rectangle client) =>
        ScrollBarPainter.Paint(context, client, Range, HasStyle(SBS_VERT), Window.IsEnabled);
}
