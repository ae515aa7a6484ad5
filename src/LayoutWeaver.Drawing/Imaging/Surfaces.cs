using SkiaSharp;

namespace LayoutWeaver.Drawing.Imaging;

/// <summary>Skia bitmaps in the one format that everything is drawn in: premultiplied 0xAARRGGBB, unpadded.</summary>
internal static class Surfaces
{
    public static SKImageInfo Info(int width, int height) =>
        new(width, height, SKColorType.Bgra8888, SKAlphaType.Premul);

    /// <summary>A transparent surface.</summary>
    public static SKBitmap Create(int width, int height)
    {
        var surface = new SKBitmap();
        if (!surface.TryAllocPixels(Info(width, height), SKBitmapAllocFlags.ZeroPixels))
        {
            surface.Dispose();
            throw new StatusException(Status.OutOfMemory);
        }

        return surface;
    }

    public static unsafe Span<uint> Words(this SKBitmap surface)
    {
        var first = surface.GetPixels(out var bytes);
        return new Span<uint>((void*)first, (int)(bytes / sizeof(uint)));
    }

    public static PixelBuffer AsBuffer(this SKBitmap surface, PixelFormat format = PixelFormat.PArgb32) =>
        PixelBuffer.Over(surface.GetPixels(), surface.RowBytes, new Size(surface.Width, surface.Height), format);

    /// <summary>Whether any pixel of the area is neither opaque nor clear.</summary>
    public static bool IsTranslucent(this SKBitmap surface, Rectangle area)
    {
        var rows = surface.AsBuffer();
        return Enumerable.Range(area.Y, area.Height)
            .Any(y => rows.Words(y).Slice(area.X, area.Width).ContainsAnyInRange(1u, Argb.Opaque - 1));
    }

    /// <summary>A view of part of the surface, without a copy. It must not outlive the surface.</summary>
    public static SKImage AsImage(this SKBitmap surface, Rectangle area, bool isOpaque = false) => SKImage.FromPixels(
        Info(area.Width, area.Height).WithAlphaType(isOpaque ? SKAlphaType.Opaque : SKAlphaType.Premul),
        surface.GetAddress(area.X, area.Y),
        surface.RowBytes);
}
