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
    private const byte Meters = 1;

    /// <summary>A chunk's length, name and checksum.</summary>
    private const int ChunkOverhead = 12;

    public static ReadOnlySpan<byte> Signature => [0x89, 0x50, 0x4E, 0x47, 0x0D, 0x0A, 0x1A, 0x0A];

    public static ImageHeader ReadHeader(ReadOnlySpan<byte> file)
    {
        var reader = new ByteReader(file[Signature.Length..], bigEndian: true);
        var (depth, colorType, hasTransparency, colors) = (0, 0, false, Array.Empty<uint>());
        List<PropertyItem> properties = [];

        // Text may follow the pixels. Whether those are whole is for the decoder to say.
        while (reader.Remaining >= ChunkOverhead && reader.Int32() is >= 0 and var length
            && length <= reader.Remaining - (ChunkOverhead - sizeof(int)))
        {
            var name = System.Text.Encoding.ASCII.GetString(reader.Bytes(4));
            var chunk = reader.Bytes(length);
            reader.Skip(4);
            PngMetadata.Read(name, chunk, properties);
            hasTransparency |= name == "tRNS";
            if (name == "IHDR" && length > 9)
            {
                (depth, colorType) = (chunk[8], chunk[9]);
            }
            else if (name == "PLTE")
            {
                colors = new ByteReader(chunk).Colors(Math.Min(length / 3, 1 << Math.Min(depth, 8)));
            }
        }

        var header = (hasTransparency, colorType, depth) switch
        {
            (false, Indexed, not 2) => new ImageHeader(PixelFormats.Indexed(depth)) { Palette = new Palette(colors) },
            (false, Gray, 1) => new ImageHeader(PixelFormat.Indexed1),
            (false, Rgb, _) => new ImageHeader(PixelFormat.Rgb24),
            _ => new ImageHeader(PixelFormat.Argb32),
        };
        var isMetric = properties.NumberOf(PropertyTag.PixelUnit) == Meters;
        var dpi = isMetric ? new SizeF(Dpi(PropertyTag.PixelPerUnitX), Dpi(PropertyTag.PixelPerUnitY)) : default;
        return header with { Dpi = dpi, Properties = properties };

        float Dpi(PropertyTag perMeter) => (int)properties.NumberOf(perMeter) / ImageHeader.InchesPerMeter;
    }

    public static ByteWriter Encode(GpBitmap bitmap)
    {
        var format = bitmap.Format.FileFormat();
        var colorType = format.IsIndexed() ? Indexed : format.HasAlpha() ? Rgba : Rgb;
        var file = new ByteWriter(bigEndian: true).Bytes(Signature);
        Write(file, Chunk("IHDR"u8).Int32(bitmap.Size.Width).Int32(bitmap.Size.Height)
            .Bytes((byte)Math.Min(format.Depth(), 8), colorType, 0, 0, 0));
        if (colorType == Indexed)
        {
            var colors = bitmap.Pixels.Palette.Padded(1 << format.Depth());
            Write(file, Chunk("PLTE"u8).Colors(colors));
            if (bitmap.Pixels.Palette.HasAlpha)
            {
                Write(file, Chunk("tRNS"u8).Bytes(Array.ConvertAll(colors, color => (byte)(color >> 24))));
            }
        }

        Write(file, Chunk("pHYs"u8)
            .Int32(ImageHeader.PerMeter(bitmap.Dpi.Width)).Int32(ImageHeader.PerMeter(bitmap.Dpi.Height))
            .Bytes(Meters));
        foreach (var text in PngMetadata.Texts(bitmap.Properties))
        {
            Write(file, Chunk("tEXt"u8).Bytes(text));
        }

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
