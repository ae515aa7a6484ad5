using BitMiracle.LibTiff.Classic;
using LayoutWeaver.Drawing.Imaging;
using static LayoutWeaver.Drawing.Imaging.PropertyTag;
using Compression = BitMiracle.LibTiff.Classic.Compression;

namespace LayoutWeaver.Drawing.Codecs;

/// <summary>Reads the pages of a TIFF file. LibTiff.Net decompresses them.</summary>
internal static class TiffDecoder
{
    /// <summary>More than any scheme but a fax's can expand its data by.</summary>
    private const long MostExpansion = 8192;
    private const byte Version = 42;
    private const int MostSamples = 8;
    private const int MostBits = 16;

    public static GpBitmap Decode(byte[] file)
    {
        var pages = TiffDirectory.All(file);
        Require.That(pages.Count > 0 && file.AsSpan(2) is [Version, 0, ..] or [0, Version, ..]);
        var first = DecodePage(file, pages[0]);
        first.Frames = new Frames(pages.Count, AreAnimated: false, page => DecodePage(file, pages[page]));
        return first;
    }

    private static GpBitmap DecodePage(byte[] file, int directory)
    {
        TiffDirectory.DropImpossibleEntries(file, directory);
        var properties = Exif.Read(file, directory);
        RequirePlausible(properties, file.Length);
        GpBitmap? page = null;
        LibTiff.Use(new MemoryStream(file, writable: false), "rh", Status.InvalidParameter, tiff =>
        {
            Require.That(tiff.SetSubDirectory(directory));
            var lengths = tiff.GetField(TiffTag.STRIPBYTECOUNTS)[0].TolongArray();
            Require.That(Array.TrueForAll(lengths, length => length <= file.Length));
            var header = new ImageHeader(PixelFormat.DontCare)
            {
                Dpi = Exif.Resolution(properties),
                Properties = properties,
                ColorSpace = (Photometric)tiff.Number(TiffTag.PHOTOMETRIC) switch
                {
                    Photometric.MINISWHITE or Photometric.MINISBLACK => ImageFlags.ColorSpaceGray,
                    Photometric.SEPARATED => ImageFlags.ColorSpaceCmyk,
                    _ => ImageFlags.ColorSpaceRgb,
                },
            };
            page = header.ToBitmap(new PixelStore(new TiffSamples(tiff).ToPixels()));
        });
        return page!;
    }

    /// <summary>The library makes room for whatever a page claims, so the claims are held to the file's size.</summary>
    private static void RequirePlausible(List<PropertyItem> tags, int fileLength)
    {
        var (width, height) = (tags.NumberOf(ImageWidth), tags.NumberOf(ImageHeight));
        var (samples, bits) = (Math.Max(tags.NumberOf(SamplesPerPixel), 1), Math.Max(tags.NumberOf(BitsPerSample), 1));
        var blockWidth = tags.NumberOf(TileWidth) is > 0 and var tileWidth ? tileWidth : width;
        var blockHeight = tags.NumberOf(TileLength) is > 0 and var tileLength ? tileLength
            : tags.NumberOf(RowsPerStrip) is > 0 and var rows ? Math.Min(rows, height)
            : height;
        var (across, down) = (Math.Ceiling(width / blockWidth), Math.Ceiling(height / blockHeight));
        var (paddedWidth, paddedHeight) = (across * blockWidth, down * blockHeight);
        var bytes = paddedWidth * paddedHeight * samples * bits / 8;

        // A fax takes at least a bit for a row.
        var isFax = (Compression)tags.NumberOf(PropertyTag.Compression)
            is Compression.CCITTRLE or Compression.CCITTFAX3 or Compression.CCITTFAX4;
        var fits = isFax
            ? paddedHeight <= fileLength * 8L && paddedWidth <= ushort.MaxValue && samples * bits == 1
            : bytes <= fileLength * MostExpansion;
        Require.That(fits && bytes < int.MaxValue && across * down <= fileLength);
        Require.That(samples <= MostSamples && bits <= MostBits && width * height <= PixelFormats.MostPixels);
    }
}
