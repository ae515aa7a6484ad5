using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Rendering;
using SkiaSharp;

namespace LayoutWeaver.Drawing.Gdi;

/// <summary>
/// Lets a Graphics draw where a device context would, as that context was when the Graphics was made.
/// </summary>
internal sealed class ContextTarget(DeviceContext context, bool ownsContext = false) : RenderTarget
{
    public GdiBitmap Bitmap { get; } = context.State.Bitmap;

    public override SKBitmap Pixels => Bitmap.Pixels;

    public override Point Origin { get; } = context.Origin;

    public override SKRegion Clip { get; } = context.CopyDrawableRegion();

    public override float DpiX => Display.Dpi;

    public override float DpiY => Display.Dpi;

    public override void BeginDraw(Rectangle area) => Bitmap.Load();

    public override void EndDraw(Rectangle area) => Bitmap.Store();

    public override void Release()
    {
        Clip.Dispose();
        if (ownsContext)
        {
            context.Dispose();
        }
    }
}
