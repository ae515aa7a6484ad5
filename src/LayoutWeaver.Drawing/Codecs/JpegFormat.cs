using LayoutWeaver.Drawing.Imaging;
using SkiaSharp;

namespace LayoutWeaver.Drawing.Codecs;

internal static class JpegFormat
{
    private const int Baseline = 0xFFC0;
    private const int Progressive = 0xFFC2;
    private const int StartOfImage = 0xFFD8;
    private const int StartOfScan = 0xFFDA;
    private const int QuantizationTables = 0xFFDB;
    private const int Jfif = 0xFFE0;
    private const int ExifSegment = 0xFFE1;
    private const int Comment = 0xFFFE;

    /// <summary>How far the decoder reads beyond the data that it uses.</summary>
    private const int ReadAhead = 16;

    /// <summary>The cells of a table, in the order in which a file holds them.</summary>
    private static readonly int[] ZigZag = [.. Enumerable.Range(0, 64)
        .OrderBy(cell => (cell / 8) + (cell % 8))
        .ThenBy(cell => ((cell / 8) + (cell % 8)) % 2 == 0 ? -cell : cell)];

    private static ReadOnlySpan<byte> EndOfImage => [0xFF, 0xD9];

    public static GpBitmap Decode(byte[] file, bool manageColor)
    {
        var header = ReadHeader(file, out var isProgressive);

        // Given an end marker, the decoder would make up whatever is missing. Padding serves only a file that is whole.
        byte[] ended = file.AsSpan().EndsWith(EndOfImage) ? file
            : isProgressive ? [.. file, .. EndOfImage]
            : [.. file, .. new byte[ReadAhead]];
        return ImageDecoder.Decode(ended, header, manageColor);
    }

    /// <summary>JPEG has no alpha: the image is put over black.</summary>
    public static ByteWriter Encode(GpBitmap bitmap, int quality)
    {
        using var image = bitmap.Pixels.Surface.AsImage(bitmap.Bounds, isOpaque: true);
        using var pixels = image.PeekPixels();
        using var encoded = pixels.Encode(SKEncodedImageFormat.Jpeg, quality)
            ?? throw new StatusException(Status.GenericError);

        var file = new ByteWriter(bigEndian: true).UInt16(StartOfImage)
            .UInt16(Jfif).UInt16(16).Bytes("JFIF\0"u8).Bytes(1, 1, 1)
            .UInt16(Density(bitmap.Dpi.Width)).UInt16(Density(bitmap.Dpi.Height)).Zeros(2);
        if (Exif.Write(bitmap.Properties) is { } exif)
        {
            var length = 2 + Exif.Prefix.Length + exif.Length;
            Require.That(length <= ushort.MaxValue, Status.ValueOverflow);
            file.UInt16(ExifSegment).UInt16(length).Bytes(Exif.Prefix).Bytes(exif.Written);
        }

        // Skia's own JFIF segment, which has no resolution, is left out.
        var rest = encoded.AsSpan()[2..];
        return file.Bytes(rest is [0xFF, 0xE0, var high, var low, ..] ? rest[(2 + (high << 8) + low)..] : rest);
    }

    private static ImageHeader ReadHeader(ReadOnlySpan<byte> file, out bool isProgressive)
    {
        var (dpi, components) = (SizeF.Empty, 0);
        List<PropertyItem> exif = [], comments = [], tables = [];
        isProgressive = false;
        var reader = new ByteReader(file[2..], bigEndian: true);
        for (var marker = NextMarker(ref reader); marker != StartOfScan; marker = NextMarker(ref reader))
        {
            var segment = reader.Bytes(Math.Max(reader.UInt16() - 2, 0));
            switch (marker)
            {
                case Jfif when segment.Length >= 12 && segment.StartsWith("JFIF\0"u8) && segment[7] is 1 or 2:
                    var density = new ByteReader(segment[8..], bigEndian: true);
                    dpi = new SizeF(density.UInt16(), density.UInt16()) * (segment[7] == 1 ? 1 : 2.54f);
                    break;
                case ExifSegment when segment.Length >= Exif.Prefix.Length && segment.StartsWith(Exif.Prefix[..^1]):
                    exif.AddRange(Exif.Read(segment[Exif.Prefix.Length..]));
                    break;
                case Comment:
                    comments.Add(PropertyItem.Text(PropertyTag.ExifUserComment, segment));
                    break;
                case QuantizationTables:
                    ReadTables(new ByteReader(segment, bigEndian: true), tables);
                    break;
                case >= Baseline and <= Progressive when segment.Length > 5:
                    (components, isProgressive) = (segment[5], marker == Progressive);
                    break;
            }
        }

        var header = components switch
        {
            1 => new(PixelFormat.Indexed8) { Palette = Palettes.Gray(), ColorSpace = ImageFlags.ColorSpaceGray },
            4 => new(PixelFormat.Rgb24) { ColorSpace = ImageFlags.ColorSpaceCmyk },
            _ => new ImageHeader(PixelFormat.Rgb24),
        };
        var all = exif.Concat(comments).Concat(tables.OrderByDescending(table => table.Id));
        return header with
        {
            Dpi = dpi is { Width: > 1, Height: > 1 } ? dpi : Exif.Resolution(exif),
            Properties = [.. all.DistinctBy(item => item.Id)],
        };
    }

    // The first table is for luminance, and the second for chrominance.
    private static void ReadTables(ByteReader segment, List<PropertyItem> tables)
    {
        while (segment.Remaining > ZigZag.Length)
        {
            var (isWide, index) = Math.DivRem((int)segment.Byte(), 16);
            var table = new ushort[ZigZag.Length];
            foreach (var cell in ZigZag)
            {
                table[cell] = isWide != 0 ? segment.UInt16() : segment.Byte();
            }

            tables.AddRange(index < 2 ? [PropertyItem.Shorts(PropertyTag.LuminanceTable + index, table)] : []);
        }
    }

    private static int Density(float dpi) => (int)Math.Clamp(MathF.Round(dpi), 1, ushort.MaxValue);

    // Decoders skip stray bytes between segments, and markers that stand alone.
    private static int NextMarker(ref ByteReader reader)
    {
        var marker = 0;
        while (marker is < Baseline or (>= 0xFFD0 and <= StartOfImage) or 0xFFFF)
        {
            marker = ((marker << 8) | reader.Byte()) & 0xFFFF;
        }

        return marker;
    }
}
