using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Themes;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls;

/// <summary>A control drawn as a placeholder. Those derived from it keep the state that a program reads back.</summary>
internal class PlaceholderControl(Window window) : NativeControl(window)
{
    public override Mood? FieldMood => Mood.Normal;

    protected sealed override void Paint(DeviceContext context, Rectangle client) =>
        Placeholder.Paint(Window, context, client);
}
