using BitMiracle.LibTiff.Classic;
using LayoutWeaver.Drawing.Imaging;

namespace LayoutWeaver.Drawing.Codecs;

/// <summary>
/// Writes pages of a TIFF file. LibTiff.Net compresses each as a file of its own, whose table is then written again,
/// with the bitmap's properties and for the place where the page will lie.
/// </summary>
internal static class TiffEncoder
{
    private const int StripBytes = 1 << 16;
    private const int Inches = 2;
    private const uint White = 0xFFFFFFFF;

    public static ByteWriter Encode(GpBitmap bitmap, EncoderOptions options)
    {
        var page = EncodePage(bitmap, options, TiffDirectory.HeaderSize, out var directory);
        return TiffDirectory.StartFile(directory).Bytes(page.Written);
    }

    /// <summary>The bytes of a page that will start at an even offset, and the offset of its table.</summary>
    public static ByteWriter EncodePage(GpBitmap bitmap, EncoderOptions options, int offset, out int directory)
    {
        var compression = options.Compression switch
        {
            EncoderValue.CompressionCcitt3 => Compression.CCITTFAX3,
            EncoderValue.CompressionCcitt4 => Compression.CCITTFAX4,
            EncoderValue.CompressionRle => Compression.PACKBITS,
            EncoderValue.CompressionNone => Compression.NONE,
            _ => Compression.LZW,
        };
        var depth = options.Depth ?? (IsFax(compression) ? 1 : bitmap.Format.FileFormat().Depth());
        Require.That(depth == 1 || !IsFax(compression));
        using var reduced = Reduced(bitmap, depth);
        var stream = new MemoryStream();
        LibTiff.Use(stream, "wl", Status.GenericError, tiff => Write(tiff, reduced ?? bitmap, depth, compression));

        var alone = stream.ToArray();
        var page = new ByteWriter().Bytes(alone.AsSpan(TiffDirectory.HeaderSize..TiffDirectory.First(alone)));
        Require.That(offset <= int.MaxValue - alone.Length, Status.ValueOverflow);
        PropertyItem[] tags =
        [
            .. Exif.Read(alone).Select(item => item.Id == PropertyTag.StripOffsets ? Moved(item, offset) : item),
            Resolution(PropertyTag.XResolution, bitmap.Dpi.Width),
            Resolution(PropertyTag.YResolution, bitmap.Dpi.Height),
            PropertyItem.Shorts(PropertyTag.ResolutionUnit, Inches),
            .. Exif.Portable(bitmap.Properties),
        ];
        directory = Exif.WriteTables(page, offset, tags.DistinctBy(item => item.Id));
        return page;
    }

    private static bool IsFax(Compression compression) => compression is Compression.CCITTFAX3 or Compression.CCITTFAX4;

    private static PropertyItem Moved(PropertyItem strips, int offset) => PropertyItem.Longs(
        strips.Id, Array.ConvertAll(strips.Integers, strip => (int)strip - TiffDirectory.HeaderSize + offset));

    private static PropertyItem Resolution(PropertyTag tag, float dpi) => dpi == MathF.Round(dpi)
        ? PropertyItem.Fraction(tag, (int)dpi, 1)
        : PropertyItem.Fraction(tag, (int)MathF.Round(dpi * 1000), 1000);

    /// <summary>A copy with few enough colours, or null if the bitmap will do.</summary>
    private static GpBitmap? Reduced(GpBitmap bitmap, int depth) =>
        depth > 8 || (bitmap.Format.IsIndexed() && bitmap.Format.Depth() == depth) ? null
        : depth == 1 ? new(new PixelStore(Dithering.Threshold(bitmap.Pixels.Readable(bitmap.Bounds))))
        : new(new PixelStore(Quantizer.Reduce(bitmap.Pixels.Readable(bitmap.Bounds), PixelFormats.Indexed(depth))));

    private static void Write(Tiff tiff, GpBitmap bitmap, int depth, Compression compression)
    {
        var format = depth <= 8 ? bitmap.Format : depth == 24 ? PixelFormat.Rgb24 : PixelFormat.Argb32;
        var line = new byte[format.Bytes(bitmap.Size.Width)];

        // Programs that put a fax into a PDF without decoding it need it in one strip.
        var stripRows = IsFax(compression) ? bitmap.Size.Height : StripBytes / line.Length;
        tiff.SetField(TiffTag.IMAGEWIDTH, bitmap.Size.Width);
        tiff.SetField(TiffTag.IMAGELENGTH, bitmap.Size.Height);
        tiff.SetField(TiffTag.BITSPERSAMPLE, Math.Min(depth, 8));
        tiff.SetField(TiffTag.SAMPLESPERPIXEL, Math.Max(depth / 8, 1));
        tiff.SetField(TiffTag.PLANARCONFIG, PlanarConfig.CONTIG);
        tiff.SetField(TiffTag.COMPRESSION, compression);
        tiff.SetField(TiffTag.ROWSPERSTRIP, Math.Clamp(stripRows, 1, bitmap.Size.Height));
        var inverts = false;
        if (format.IsIndexed())
        {
            inverts = DescribeIndexes(tiff, bitmap.Pixels.Palette.Padded(1 << depth), IsFax(compression));
        }
        else
        {
            DescribeColors(tiff, format.HasAlpha(), predicts: compression == Compression.LZW);
        }

        using var rows = new RowReader(bitmap, format);
        for (var y = 0; y < bitmap.Size.Height; y++)
        {
            rows.ReadRedFirst(y).CopyTo(line);
            Bits.Invert(inverts ? line : []);
            Require.That(tiff.WriteScanline(line, y), Status.GenericError);
        }
    }

    private static void DescribeColors(Tiff tiff, bool hasAlpha, bool predicts)
    {
        tiff.SetField(TiffTag.PHOTOMETRIC, Photometric.RGB);
        if (hasAlpha)
        {
            tiff.SetField(TiffTag.EXTRASAMPLES, 1, new[] { (short)ExtraSample.UNASSALPHA });
        }

        if (predicts)
        {
            tiff.SetField(TiffTag.PREDICTOR, Predictor.HORIZONTAL);
        }
    }

    /// <summary>Returns whether the bits must be inverted, for white to be zero as in a fax.</summary>
    private static bool DescribeIndexes(Tiff tiff, uint[] colors, bool isFax)
    {
        if (isFax || colors is [Argb.Opaque, White] or [White, Argb.Opaque])
        {
            tiff.SetField(TiffTag.PHOTOMETRIC, Photometric.MINISWHITE);
            return Argb.Brightness(colors[0]) < Argb.Brightness(colors[1]);
        }

        if (colors.SequenceEqual(Palettes.Gray().Colors))
        {
            tiff.SetField(TiffTag.PHOTOMETRIC, Photometric.MINISBLACK);
            return false;
        }

        tiff.SetField(TiffTag.PHOTOMETRIC, Photometric.PALETTE);
        tiff.SetField(TiffTag.COLORMAP, Channel(16), Channel(8), Channel(0));
        return false;

        ushort[] Channel(int shift) => Array.ConvertAll(colors, color => (ushort)((byte)(color >> shift) * 0x101));
    }
}
