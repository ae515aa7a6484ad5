using System.Numerics;
using LayoutWeaver.Drawing.Imaging;

namespace LayoutWeaver.Drawing.Codecs;

internal static class GifFormat
{
    private const byte Extension = 0x21;
    private const byte GraphicControl = 0xF9;
    private const byte ImageDescriptor = 0x2C;
    private const byte Trailer = 0x3B;
    private const int HasColorTable = 0x80;

    /// <summary>Some writers leave the trailer out, and a second one does no harm.</summary>
    public static GpBitmap Decode(byte[] file) => ImageDecoder.Decode([.. file, 0, Trailer], ReadHeader(file));

    public static ByteWriter Encode(GpBitmap bitmap)
    {
        var (width, height) = (bitmap.Size.Width, bitmap.Size.Height);
        Require.That(Math.Max(width, height) <= ushort.MaxValue, Status.GenericError);
        using var indexed = ToIndexed(bitmap);
        var depth = BitOperations.Log2((uint)Math.Clamp(indexed.Palette.Colors.Length - 1, 1, 255)) + 1;
        while (depth < 8 && Enumerable.Range(0, height).Any(y => HasIndexBeyond(indexed.Row(y), depth)))
        {
            depth++;
        }

        var colors = indexed.Palette.Padded(1 << depth);

        var file = new ByteWriter().Bytes("GIF89a"u8).UInt16(width).UInt16(height)
            .Bytes((byte)(HasColorTable | 0x70 | (depth - 1)), 0, 0).Colors(colors);
        if (Array.FindIndex(colors, color => color >> 24 == 0) is >= 0 and var transparentIndex)
        {
            file.Bytes(Extension, GraphicControl, 4, 1, 0, 0, (byte)transparentIndex, 0);
        }

        file.Bytes(ImageDescriptor).Int32(0).UInt16(width).UInt16(height).Bytes(0);
        LzwEncoder.Write(file, indexed, Math.Max(depth, 2));
        return file.Bytes(Trailer);
    }

    private static ImageHeader ReadHeader(ReadOnlySpan<byte> file)
    {
        var reader = new ByteReader(file[6..]);
        var (screenSize, flags) = (reader.Int32(), reader.Byte());
        reader.Skip(2);
        var colors = ReadColorTable(ref reader, flags) ?? [];
        var transparentIndex = -1;
        while (reader.Byte() == Extension)
        {
            var label = reader.Byte();
            for (var block = reader.Bytes(reader.Byte()); !block.IsEmpty; block = reader.Bytes(reader.Byte()))
            {
                if (label == GraphicControl && block is [var options, _, _, var index] && (options & 1) != 0)
                {
                    transparentIndex = index;
                }
            }
        }

        var fillsScreen = (reader.Int32(), reader.Int32()) == (0, screenSize);
        colors = ReadColorTable(ref reader, reader.Byte()) ?? colors;
        if (!fillsScreen || colors.Length == 0 || transparentIndex >= colors.Length)
        {
            return new ImageHeader(PixelFormat.Argb32);
        }

        if (transparentIndex >= 0)
        {
            colors[transparentIndex] &= ~Argb.Opaque;
        }

        return new ImageHeader(PixelFormat.Indexed8) { Palette = Palette.Of(colors) };
    }

    private static uint[]? ReadColorTable(ref ByteReader reader, int flags) =>
        (flags & HasColorTable) != 0 ? reader.Colors(2 << (flags & 7)) : null;

    private static bool HasIndexBeyond(ReadOnlySpan<byte> row, int depth) =>
        row.ContainsAnyInRange((byte)(1 << depth), byte.MaxValue);

    private static PixelBuffer ToIndexed(GpBitmap bitmap)
    {
        var source = bitmap.Pixels.Readable(bitmap.Bounds);
        return bitmap.Format.IsIndexed()
            ? source.Copy(bitmap.Bounds, PixelFormat.Indexed8)
            : Quantizer.Reduce(source, PixelFormat.Indexed8, keepsTransparency: true);
    }
}
