using System.IO.Compression;
using System.IO.Hashing;
using System.Numerics;
using System.Runtime.CompilerServices;
using LayoutWeaver.Drawing.Imaging;

namespace LayoutWeaver.Drawing.Codecs;

/// <summary>Skia's encoder writes neither a palette nor a resolution, so PNG files are put together here.</summary>
internal static class PngFormat
{
    private const byte Gray = 0;
    private const byte Rgb = 2;
    private const byte Indexed = 3;
    private const byte Rgba = 6;
    private const byte NoFilter = 0;
    private const byte LeftFilter = 1;
    private const byte UpFilter = 2;

    public static ReadOnlySpan<byte> Signature => [0x89, 0x50, 0x4E, 0x47, 0x0D, 0x0A, 0x1A, 0x0A];

    public static ImageHeader ReadHeader(ReadOnlySpan<byte> file)
    {
        var reader = new ByteReader(file[Signature.Length..], bigEndian: true);
        var (depth, colorType, hasTransparency, dpi, colors) = (0, 0, false, SizeF.Empty, Array.Empty<uint>());
        while (true)
        {
            var length = reader.Int32();
            var name = System.Text.Encoding.ASCII.GetString(reader.Bytes(4));
            if (name == "IDAT")
            {
                break;
            }

            var chunk = new ByteReader(reader.Bytes(length), bigEndian: true);
            reader.Skip(4);
            switch (name)
            {
                case "IHDR":
                    chunk.Skip(8);
                    (depth, colorType) = (chunk.Byte(), chunk.Byte());
                    break;
                case "PLTE":
                    colors = chunk.Colors(Math.Min(length / 3, 1 << Math.Min(depth, 8)));
                    break;
                case "tRNS":
                    hasTransparency = true;
                    break;
                case "pHYs" when length == 9:
                    var density = new SizeF(chunk.Int32(), chunk.Int32());
                    dpi = chunk.Byte() == 1 ? density / ImageHeader.InchesPerMeter : SizeF.Empty;
                    break;
            }
        }

        var header = (hasTransparency, colorType, depth) switch
        {
            (false, Indexed, _) => new ImageHeader(PixelFormats.Indexed(depth)) { Palette = Palette.Of(colors) },
            (false, Gray, 1) => new ImageHeader(PixelFormat.Indexed1),
            (false, Rgb, _) => new ImageHeader(PixelFormat.Rgb24),
            _ => new ImageHeader(PixelFormat.Argb32),
        };
        return header with { Dpi = dpi };
    }

    public static ByteWriter Encode(GpBitmap bitmap)
    {
        var (format, colorType) = bitmap.Format.IsIndexed() ? (bitmap.Format, Indexed)
            : bitmap.Format.HasAlpha() ? (PixelFormat.Argb32, Rgba)
            : (PixelFormat.Rgb24, Rgb);
        var file = new ByteWriter(bigEndian: true).Bytes(Signature);
        Write(file, Chunk("IHDR"u8).Int32(bitmap.Size.Width).Int32(bitmap.Size.Height)
            .Bytes((byte)Math.Min(format.Depth(), 8), colorType, 0, 0, 0));
        if (colorType == Indexed)
        {
            // Every index must have a colour, whether or not the palette is that long.
            var colors = Enumerable.Range(0, 1 << format.Depth()).Select(index => (uint)index).ToArray();
            bitmap.Pixels.Palette.Resolve(colors);
            Write(file, Chunk("PLTE"u8).Colors(colors));
            if (bitmap.Pixels.Palette.HasAlpha)
            {
                Write(file, Chunk("tRNS"u8).Bytes(Array.ConvertAll(colors, color => (byte)(color >> 24))));
            }
        }

        Write(file, Chunk("pHYs"u8)
            .Int32(ImageHeader.PerMeter(bitmap.Dpi.Width)).Int32(ImageHeader.PerMeter(bitmap.Dpi.Height)).Bytes(1));
        Write(file, Chunk("IDAT"u8).Bytes(Compress(bitmap, format)));
        Write(file, Chunk("IEND"u8));
        return file;
    }

    private static ByteWriter Chunk(ReadOnlySpan<byte> name) => new ByteWriter(bigEndian: true).Bytes(name);

    private static void Write(ByteWriter file, ByteWriter chunk) =>
        file.Int32(chunk.Length - 4).Bytes(chunk.Written).Int32((int)Crc32.HashToUInt32(chunk.Written));

    private static ReadOnlySpan<byte> Compress(GpBitmap bitmap, PixelFormat format)
    {
        var compressed = new MemoryStream();
        using (var deflater = new ZLibStream(compressed, CompressionLevel.Optimal, leaveOpen: true))
        using (var rows = new RowReader(bitmap, format))
        {
            var (length, pixel) = (format.Bytes(bitmap.Size.Width), format.Bytes(1));
            var (above, fromLeft, fromAbove) = (new byte[length], new byte[length + 1], new byte[length + 1]);
            (fromLeft[0], fromAbove[0]) = (LeftFilter, format.IsIndexed() ? NoFilter : UpFilter);
            for (var y = 0; y < bitmap.Size.Height; y++)
            {
                var row = rows.ReadRedFirst(y);
                var cost = Subtract(row, above, fromAbove.AsSpan(1));
                if (format.IsIndexed())
                {
                    deflater.Write(fromAbove);
                    continue;
                }

                row[..pixel].CopyTo(fromLeft.AsSpan(1));
                deflater.Write(Subtract(row[pixel..], row, fromLeft.AsSpan(1 + pixel)) < cost ? fromLeft : fromAbove);
                row.CopyTo(above);
            }
        }

        return compressed.GetBuffer().AsSpan(0, (int)compressed.Length);
    }

    // Returns the size of the differences, which is the usual guess at how well they will compress.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static uint Subtract(ReadOnlySpan<byte> row, ReadOnlySpan<byte> prediction, Span<byte> differences)
    {
        var (sums, i) = (Vector<uint>.Zero, 0);
        for (; i + Vector<byte>.Count <= row.Length; i += Vector<byte>.Count)
        {
            var difference = new Vector<byte>(row[i..]) - new Vector<byte>(prediction[i..]);
            difference.CopyTo(differences[i..]);
            Vector.Widen(Vector.Min(difference, -difference), out var low, out var high);
            Vector.Widen(low + high, out var first, out var second);
            sums += first + second;
        }

        for (; i < row.Length; i++)
        {
            differences[i] = (byte)(row[i] - prediction[i]);
        }

        return Vector.Sum(sums);
    }
}
