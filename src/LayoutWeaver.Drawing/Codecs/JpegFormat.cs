using LayoutWeaver.Drawing.Imaging;
using static LayoutWeaver.Drawing.Codecs.JpegComponent;

namespace LayoutWeaver.Drawing.Codecs;

internal static class JpegFormat
{
    private const int Baseline = 0xFFC0;
    private const int Progressive = 0xFFC2;
    private const int HuffmanTables = 0xFFC4;
    private const int StartOfImage = 0xFFD8;
    private const int StartOfScan = 0xFFDA;
    private const int QuantizationTables = 0xFFDB;
    private const int Jfif = 0xFFE0;
    private const int ExifSegment = 0xFFE1;
    private const int Comment = 0xFFFE;

    /// <summary>How far the decoder reads beyond the data that it uses.</summary>
    private const int ReadAhead = 16;

    /// <summary>The longest side that decoders take.</summary>
    private const int LongestSide = 65_500;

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
        var (width, height) = (bitmap.Size.Width, bitmap.Size.Height);
        Require.That(Math.Max(width, height) <= LongestSide, Status.GenericError);
        var file = Fields().UInt16(StartOfImage).Segment(Jfif, Fields().Bytes("JFIF\0"u8).Bytes(1, 1, 1)
            .UInt16(Density(bitmap.Dpi.Width)).UInt16(Density(bitmap.Dpi.Height)).Zeros(2));
        if (Exif.Write(bitmap.Properties) is { } exif)
        {
            file.Segment(ExifSegment, Fields().Bytes(Exif.Prefix).Bytes(exif.Written));
        }

        var scan = new JpegScan(width, quality);
        var (steps, codes) = (Fields(), Fields());
        foreach (var (table, component) in new[] { ((byte)0, scan.Luminance), ((byte)1, scan.Blueness) })
        {
            steps.Bytes(table).Bytes(Array.ConvertAll(ZigZag, cell => component.Steps[cell]));
            codes.Bytes([table, .. component.Dc.Definition, (byte)(0x10 | table), .. component.Ac.Definition]);
        }

        // Each of the three components has a number and its sampling and table, and then a number and its codes.
        var frame = Fields().Bytes(8).UInt16(height).UInt16(width).Bytes(3, 1, 0x22, 0, 2, 0x11, 1, 3, 0x11, 1);
        file.Segment(QuantizationTables, steps)
            .Segment(Baseline, frame)
            .Segment(HuffmanTables, codes)
            .Segment(StartOfScan, Fields().Bytes(3, 1, 0x00, 2, 0x11, 3, 0x11).Bytes(0, BlockSize - 1, 0));
        scan.Write(file, bitmap.Pixels.Surface.AsBuffer());
        return file.Bytes(EndOfImage);
    }

    private static ByteWriter Fields() => new(bigEndian: true);

    private static ByteWriter Segment(this ByteWriter file, int marker, ByteWriter fields)
    {
        var length = fields.Length + sizeof(ushort);
        Require.That(length <= ushort.MaxValue, Status.ValueOverflow);
        return file.UInt16(marker).UInt16(length).Bytes(fields.Written);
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
