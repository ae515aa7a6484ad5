using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Interop;

namespace LayoutWeaver.Drawing.Win32;

internal static unsafe partial class Gdi32_Delegate
{
    private static readonly ColorRef CLR_INVALID = new(uint.MaxValue);

    public static ColorRef GetPixel(nint context, int x, int y)
    {
        if (!PtVisible(context, x, y))
        {
            return CLR_INVALID;
        }

        using var pixel = DeviceContext.Owning(new Size(1, 1));
        pixel.Blit(new(0, 0, 1, 1), DeviceContext.From(context), new Point(x, y), RasterOperation.SRCCOPY);
        return Color.FromArgb((int)pixel.State.Bitmap.Row(0)[0]);
    }

    public static ColorRef SetPixel(nint context, int x, int y, ColorRef color) =>
        SetPixelV(context, x, y, color) ? color : CLR_INVALID;

    public static bool SetPixelV(nint context, int x, int y, ColorRef color)
    {
        using var pixel = new GdiRegion(new Rectangle(x, y, 1, 1));
        DeviceContext.From(context).Mix(pixel.Pixels, new GdiBrush(color));
        return PtVisible(context, x, y);
    }

    public static bool FillRgn(nint context, nint region, nint brush)
    {
        DeviceContext.From(context).Mix(PixelsOf(region), GdiObject.From<GdiBrush>(brush));
        return true;
    }

    public static bool InvertRgn(nint context, nint region)
    {
        DeviceContext.From(context).Combine(PixelsOf(region), State(context).Brush, RasterOperation.DSTINVERT);
        return true;
    }

    public static bool PaintRgn(nint context, nint region) => FillRgn(context, region, State(context).Brush.Handle);

    public static bool FrameRgn(nint context, nint region, nint brush, int width, int height)
    {
        DeviceContext.From(context).Outline(PixelsOf(region), GdiObject.From<GdiBrush>(brush), new Size(width, height));
        return true;
    }

    [DoesNothing("Drawing is never batched.")]
    public static bool GdiFlush() => true;
}
