using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Imaging;
using LayoutWeaver.Drawing.Interop;
using SkiaSharp;

namespace LayoutWeaver.Drawing.Gdi;

/// <summary>The copies that may change size: StretchBlt, AlphaBlend and TransparentBlt.</summary>
internal static class Stretching
{
    /// <summary>A negative width or height, on one side only, mirrors the picture.</summary>
    public static void Stretch(
        this DeviceContext target, Rectangle area, DeviceContext source, Rectangle from, RasterOperation operation)
    {
        using var scaled = Scaled(source, from, area.Size, target.State.StretchMode == StretchMode.HALFTONE);
        target.Blit(Upright(area), scaled, Point.Empty, operation);
    }

    /// <summary>Unless it <paramref name="hasAlpha"/>, which is premultiplied, the source counts as opaque.</summary>
    public static void Blend(
        this DeviceContext target, Rectangle area, DeviceContext source, Rectangle from, byte opacity, bool hasAlpha)
    {
        using var scaled = Scaled(source, from, area.Size, isSmooth: false);
        if (!hasAlpha)
        {
            Argb.MakeOpaque(scaled.State.Bitmap.Pixels.Words());
        }

        target.Picture(scaled.State.Bitmap.Pixels, area, opacity);
    }

    /// <summary>Copies every pixel but those of one colour.</summary>
    public static void CopyExcept(
        this DeviceContext target, Rectangle area, DeviceContext source, Rectangle from, Color key)
    {
        using var scaled = Scaled(source, from, area.Size, isSmooth: false);
        Key(scaled.State.Bitmap, key);
        target.Picture(scaled.State.Bitmap.Pixels, area);
    }

    /// <summary>Makes one colour transparent, and the others opaque.</summary>
    public static void Key(GdiBitmap bitmap, Color key)
    {
        foreach (ref var pixel in bitmap.Pixels.Words())
        {
            pixel = (pixel | Argb.Opaque) == (uint)key.ToArgb() ? 0 : pixel | Argb.Opaque;
        }
    }

    private static Rectangle Upright(Rectangle area) => Rectangle.Round(Rectangles.Normalized(area));

    private static DeviceContext Scaled(DeviceContext source, Rectangle from, Size size, bool isSmooth)
    {
        using var part = DeviceContext.Owning(Upright(from).Size);
        part.Blit(Upright(from) with { Location = default }, source, Upright(from).Location, RasterOperation.SRCCOPY);
        var (pixels, scaled) = (part.State.Bitmap.Pixels, DeviceContext.Owning(Upright(new(default, size)).Size));
        var (width, height) = (scaled.State.Bitmap.Size.Width, scaled.State.Bitmap.Size.Height);
        if (isSmooth)
        {
            Argb.MakeOpaque(pixels.Words());
        }

        scaled.Draw(Color.Black, (canvas, paint) =>
        {
            using var image = pixels.AsImage(new Rectangle(0, 0, pixels.Width, pixels.Height));
            paint.BlendMode = SKBlendMode.Src;
            canvas.Scale(Flip(size.Width, from.Width), Flip(size.Height, from.Height), width / 2f, height / 2f);
            var sampling = new SKSamplingOptions(isSmooth ? SKFilterMode.Linear : SKFilterMode.Nearest);
            canvas.DrawImage(image, SKRect.Create(width, height), sampling, paint);
        });
        return scaled;

        static int Flip(int to, int from) => to < 0 == from < 0 ? 1 : -1;
    }
}
