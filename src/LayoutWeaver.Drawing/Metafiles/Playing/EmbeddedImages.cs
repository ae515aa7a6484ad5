using LayoutWeaver.Drawing.Codecs;
using LayoutWeaver.Drawing.Imaging;

namespace LayoutWeaver.Drawing.Metafiles.Playing;

/// <summary>Makes bitmaps of the pixels that a record holds.</summary>
internal static class EmbeddedImages
{
    public static GpBitmap Decode(ReadOnlySpan<byte> file)
    {
        try
        {
            return ImageFiles.Load(new MemoryStream(file.ToArray()), manageColor: false);
        }
        catch (StatusException)
        {
            throw new StatusException(Status.GenericError);
        }
    }

    /// <summary>A negative stride means that the last row comes first.</summary>
    public static GpBitmap FromRows(
        ReadOnlySpan<byte> rows, Size size, int stride, PixelFormat format, Palette? palette)
    {
        Require.That(format.CanHold(size), Status.GenericError);
        var (length, step) = (format.Bytes(size.Width), Math.Abs((long)stride));
        Require.That(step >= length && (step * (size.Height - 1)) + length <= rows.Length, Status.GenericError);
        var pixels = PixelBuffer.Allocate(size, format);
        pixels.Palette = palette ?? pixels.Palette;
        for (var y = 0; y < size.Height; y++)
        {
            rows.Slice((int)(y * step), length).CopyTo(pixels.Row(stride < 0 ? size.Height - 1 - y : y));
        }

        return new GpBitmap(new PixelStore(pixels));
    }
}
