namespace LayoutWeaver.Drawing.Imaging;

internal static class PixelFormats
{
    /// <summary>The most pixels in one image: 16,384 squared, a gibibyte at 32 bits each.</summary>
    public const int MostPixels = 1 << 28;

    public static int Depth(this PixelFormat format) => ((int)format >> 8) & 0xFF;

    public static bool IsIndexed(this PixelFormat format) => ((int)format & 0x10000) != 0;

    public static bool HasAlpha(this PixelFormat format) => ((int)format & 0x40000) != 0;

    /// <summary>GDI+ can hold 16-bit gray, but converts nothing to or from it.</summary>
    public static bool ConvertsTo(this PixelFormat format, PixelFormat other) =>
        (format == PixelFormat.Gray16) == (other == PixelFormat.Gray16);

    /// <summary>The bytes that so many pixels take, without padding.</summary>
    public static int Bytes(this PixelFormat format, int pixels) => (int)((((long)pixels * format.Depth()) + 7) / 8);

    public static int Stride(this PixelFormat format, int width) => (format.Bytes(width) + 3) & ~3;

    public static bool CanHold(this PixelFormat format, Size size) =>
        format != PixelFormat.DontCare && Enum.IsDefined(format) && size is { Width: > 0, Height: > 0 }
        && (long)size.Width * size.Height <= MostPixels && (long)size.Width * format.Depth() / 8 < int.MaxValue - 3;

    /// <summary>The format in which GDI+ writes such pixels to a PNG or a TIFF file.</summary>
    public static PixelFormat FileFormat(this PixelFormat format) =>
        format.IsIndexed() ? format
        : format.HasAlpha() || format == PixelFormat.Rgb32 ? PixelFormat.Argb32
        : PixelFormat.Rgb24;

    public static PixelFormat Indexed(int depth) => depth switch
    {
        1 => PixelFormat.Indexed1,
        <= 4 => PixelFormat.Indexed4,
        _ => PixelFormat.Indexed8,
    };
}
