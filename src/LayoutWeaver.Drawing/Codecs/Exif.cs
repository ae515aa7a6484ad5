using LayoutWeaver.Drawing.Imaging;
using static LayoutWeaver.Drawing.Imaging.PropertyTag;

namespace LayoutWeaver.Drawing.Codecs;

/// <summary>The main, camera and GPS tables of Exif or of a TIFF page, which GDI+ shows as one list.</summary>
internal static class Exif
{
    private const PropertyTag MainTable = 0;
    private const int NoUnit = 1;
    private const int Centimeters = 3;

    private static readonly PropertyTag[] LinkedTables = [ExifIfd, GpsIfd];

    public static ReadOnlySpan<byte> Prefix => "Exif\0\0"u8;

    public static List<PropertyItem> Read(ReadOnlySpan<byte> tiff) => Read(tiff, TiffDirectory.First(tiff));

    public static List<PropertyItem> Read(ReadOnlySpan<byte> tiff, int directory)
    {
        var items = TiffDirectory.Read(tiff, directory);
        foreach (var table in LinkedTables)
        {
            items.AddRange(TiffDirectory.Read(tiff, (int)items.NumberOf(table)));
        }

        return [.. items.Where(item => TableOf(item.Id) is not null).DistinctBy(item => item.Id)];
    }

    /// <summary>Null if none of the properties belongs in a JPEG's Exif, which has no room for large blocks.</summary>
    public static ByteWriter? Write(IEnumerable<PropertyItem> properties)
    {
        var kept = Portable(properties)
            .Where(item => item.Id is not (Xmp or Iptc or PhotoshopResources))
            .ToList();
        var body = new ByteWriter();
        return kept.Count == 0
            ? null
            : TiffDirectory.StartFile(WriteTables(body, TiffDirectory.HeaderSize, kept)).Bytes(body.Written);
    }

    /// <summary>Appends to bytes that will lie at an offset, and returns the offset of the main table.</summary>
    public static int WriteTables(ByteWriter body, int offset, IEnumerable<PropertyItem> properties)
    {
        // The main table comes last, once the offsets that it holds are known.
        var tables = properties.ToLookup(item => TableOf(item.Id));
        var main = tables[MainTable].ToList();
        foreach (var table in LinkedTables.Where(table => tables.Contains(table)))
        {
            main.Add(PropertyItem.Longs(table, TiffDirectory.Write(body, offset, tables[table])));
        }

        return TiffDirectory.Write(body, offset, main);
    }

    /// <summary>Those that Exif can hold, but for those that say how the pixels lay in an earlier file.</summary>
    public static IEnumerable<PropertyItem> Portable(IEnumerable<PropertyItem> properties) => properties.Where(item =>
        TableOf(item.Id) is not null && item.Id is not (
            (>= NewSubfileType and <= FillOrder) or StripOffsets or (>= SamplesPerPixel and <= MaxSampleValue)
            or PlanarConfig or T4Option or T6Option or Predictor or (>= ColorMap and <= JpegTables)
            or (>= JpegProc and <= RefBlackWhite) or IccProfile or PhotoshopLayers));

    /// <summary>Zero without a unit, when the numbers are just the shape of a pixel.</summary>
    public static SizeF Resolution(List<PropertyItem> properties)
    {
        var unit = properties.NumberOf(ResolutionUnit);
        var perUnit = new SizeF((float)properties.NumberOf(XResolution), (float)properties.NumberOf(YResolution));
        return unit == NoUnit || perUnit is not { Width: > 1, Height: > 1 }
            ? SizeF.Empty
            : perUnit * (unit == Centimeters ? 2.54f : 1);
    }

    /// <summary>Zero for a property that is missing.</summary>
    public static double NumberOf(this List<PropertyItem> properties, PropertyTag id) =>
        properties.Find(item => item.Id == id)?.Number ?? 0;

    // Null for the links between tables, and for the range that GDI+ has for other formats' metadata.
    private static PropertyTag? TableOf(PropertyTag id) => (int)id switch
    {
        _ when id is ExifIfd or GpsIfd or ExifInterop => null,
        (>= 0x5000 and <= 0x51FF) or < 0 or > 0xFFFF => null,
        <= 0x1F => GpsIfd,
        0x829A or 0x829D or (>= 0x8822 and <= 0x8835) or (>= 0x9000 and <= 0x9292) => ExifIfd,
        (>= 0x9400 and <= 0x9405) or (>= 0xA000 and <= 0xA500) => ExifIfd,
        _ => MainTable,
    };
}
