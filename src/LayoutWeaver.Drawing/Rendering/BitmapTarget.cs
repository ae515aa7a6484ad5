using LayoutWeaver.Drawing.Imaging;
using SkiaSharp;

namespace LayoutWeaver.Drawing.Rendering;

internal sealed class BitmapTarget : RenderTarget
{
    private readonly PixelStore pixels;

    public BitmapTarget(GpBitmap bitmap)
    {
        Require.That(
            !bitmap.Format.IsIndexed() && bitmap.Format is not (PixelFormat.Gray16 or PixelFormat.Argb1555),
            Status.OutOfMemory);
        (Bitmap, pixels, Pixels) = (bitmap, bitmap.Pixels, bitmap.Pixels.Surface);
    }

    public GpBitmap Bitmap { get; }

    public override SKBitmap Pixels { get; }

    public override float DpiX => Bitmap.Dpi.Width;

    public override float DpiY => Bitmap.Dpi.Height;

    public override bool IsOpaque => pixels.IsOpaque;

    /// <summary>GDI+ drops the bits that the format lacks, and does not spread the rest over them.</summary>
    public override uint NearestColor(uint color) => pixels.Format switch
    {
        PixelFormat.Rgb555 => Argb.Opaque | (color & 0xF8F8F8),
        PixelFormat.Rgb565 => Argb.Opaque | (color & 0xF8FCF8),
        _ => color,
    };

    public override void BeginDraw(Rectangle area)
    {
        Bitmap.RequireUnlocked();
        pixels.Drawing(area);
    }

    public override void EndDraw(Rectangle area) => pixels.Drawn(area);
}
