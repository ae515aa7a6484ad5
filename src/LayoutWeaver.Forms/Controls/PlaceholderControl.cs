using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Themes;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls;

/// <summary>A control of a window class that has no likeness.</summary>
internal sealed class PlaceholderControl(Window window) : NativeControl(window)
{
    public override Mood? FieldMood => Mood.Normal;

    protected override void Paint(DeviceContext context, Rectangle client) =>
        Placeholder.Paint(Window, context, client);
}
