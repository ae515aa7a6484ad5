using LayoutWeaver.Drawing.Imaging;

namespace LayoutWeaver.Drawing.Codecs;

/// <summary>Single icon images, as an ICO file or a resource holds them: a PNG, or a bitmap with its mask.</summary>
internal static class IconDecoder
{
    private const int SmallSide = 16;

    public static GpBitmap Decode(ReadOnlySpan<byte> image) =>
        ImageDecoder.Decode([.. InFile(image, default).Written], new ImageHeader(PixelFormat.Argb32));

    /// <summary>As in GDI+, the small icon if the file has one. Otherwise its largest.</summary>
    public static GpBitmap DecodeFile(ReadOnlySpan<byte> file)
    {
        var entries = IconEntry.ReadAll(file);
        var side = entries.Exists(entry => entry.Side == SmallSide) ? SmallSide : int.MaxValue;
        return Decode(IconEntry.Nearest(entries, side).In(file));
    }

    /// <summary>An ICO file that holds just this image.</summary>
    public static ByteWriter InFile(ReadOnlySpan<byte> image, Size size) => new ByteWriter()
        .UInt16(0).UInt16(1).UInt16(1)
        .Bytes((byte)Math.Min(size.Width, 256), (byte)Math.Min(size.Height, 256), 0, 0).UInt16(1).UInt16(32)
        .Int32(image.Length).Int32(22)
        .Bytes(image);
}
