using System.IO.Compression;
using System.Text;
using LayoutWeaver.Drawing.Imaging;

namespace LayoutWeaver.Drawing.Codecs;

/// <summary>The chunks of a PNG file that GDI+ shows as properties.</summary>
internal static class PngMetadata
{
    private const int GammaScale = 100_000;
    private const int LongestText = 1 << 20;

    private static readonly Dictionary<string, PropertyTag> Keywords = new()
    {
        ["Title"] = PropertyTag.ImageTitle,
        ["Author"] = PropertyTag.Artist,
        ["Description"] = PropertyTag.ImageDescription,
        ["Copyright"] = PropertyTag.Copyright,
        ["Creation Time"] = PropertyTag.DateTime,
        ["Software"] = PropertyTag.SoftwareUsed,
        ["Source"] = PropertyTag.EquipModel,
        ["Comment"] = PropertyTag.ExifUserComment,
    };

    /// <summary>Adds what a chunk holds, unless an earlier one gave it. A damaged one holds nothing.</summary>
    public static void Read(string name, ReadOnlySpan<byte> chunk, List<PropertyItem> properties)
    {
        var reader = new ByteReader(chunk, bigEndian: true);
        List<PropertyItem> found = (name, chunk.Length) switch
        {
            ("pHYs", 9) =>
            [
                new(PropertyTag.PixelUnit, PropertyType.Byte, [chunk[^1]]),
                PropertyItem.Longs(PropertyTag.PixelPerUnitX, reader.Int32()),
                PropertyItem.Longs(PropertyTag.PixelPerUnitY, reader.Int32()),
            ],
            ("gAMA", 4) => [PropertyItem.Fraction(PropertyTag.Gamma, GammaScale, reader.Int32())],
            ("sRGB", 1) => [new(PropertyTag.SrgbRenderingIntent, PropertyType.Byte, [chunk[0]])],
            ("eXIf", _) => Exif.Read(chunk),
            ("tEXt" or "zTXt" or "iTXt", _) => ReadText(name, chunk, properties),
            _ => [],
        };
        properties.AddRange(found.ExceptBy(properties.Select(item => item.Id), item => item.Id).ToList());
    }

    /// <summary>The contents of a tEXt chunk for each property that has a keyword.</summary>
    public static IEnumerable<byte[]> Texts(List<PropertyItem> properties) =>
        from item in properties
        where item.Type == PropertyType.Ascii
        join keyword in Keywords on item.Id equals keyword.Value
        select (byte[])[.. Encoding.Latin1.GetBytes(keyword.Key), 0, .. item.Value.TakeWhile(letter => letter != 0)];

    private static List<PropertyItem> ReadText(string name, ReadOnlySpan<byte> chunk, List<PropertyItem> known)
    {
        var keyword = Encoding.Latin1.GetString(chunk[..Math.Max(chunk.IndexOf((byte)0), 0)]);
        if (!Keywords.TryGetValue(keyword, out var tag) || known.Exists(item => item.Id == tag))
        {
            return [];
        }

        // A compression method comes first. International text has a flag before that, and two names after it.
        var text = AfterZero(chunk);
        return [PropertyItem.Text(tag, name switch
        {
            "zTXt" => Inflated(AfterZero(text)),
            "iTXt" when text is [0, _, .. var rest] => AfterZero(AfterZero(rest)),
            "iTXt" when text is [_, _, .. var rest] => Inflated(AfterZero(AfterZero(rest))),
            _ => text,
        })];
    }

    private static ReadOnlySpan<byte> AfterZero(ReadOnlySpan<byte> bytes) => bytes[(bytes.IndexOf((byte)0) + 1)..];

    private static ReadOnlySpan<byte> Inflated(ReadOnlySpan<byte> compressed)
    {
        using var inflater = new ZLibStream(new MemoryStream([.. compressed]), CompressionMode.Decompress);
        var text = new byte[LongestText];
        try
        {
            return text.AsSpan(0, inflater.ReadAtLeast(text, text.Length, throwOnEndOfStream: false));
        }
        catch (Exception error) when (error is InvalidDataException or IOException)
        {
            return [];
        }
    }
}
