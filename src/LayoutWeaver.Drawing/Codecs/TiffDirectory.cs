using LayoutWeaver.Drawing.Imaging;

namespace LayoutWeaver.Drawing.Codecs;

/// <summary>The table of tagged values that TIFF files and Exif blocks are made of.</summary>
internal static class TiffDirectory
{
    public const int HeaderSize = 8;

    private const int EntrySize = 12;

    public static ByteWriter StartFile(int directoryOffset) => new ByteWriter().Bytes("II*\0"u8).Int32(directoryOffset);

    /// <summary>The offset of the first table, or zero.</summary>
    public static int First(ReadOnlySpan<byte> tiff) => tiff.Length < HeaderSize ? 0 : ReaderAt(tiff, 4).Int32();

    /// <summary>The offsets of a file's tables. The chain ends where it leaves the file or meets itself.</summary>
    public static List<int> All(ReadOnlySpan<byte> tiff)
    {
        var (offsets, seen) = (new List<int>(), new HashSet<int>());
        for (var offset = First(tiff); Exists(tiff, offset) && seen.Add(offset);)
        {
            offsets.Add(offset);
            var link = LinkOf(tiff, offset);
            offset = link <= tiff.Length - sizeof(int) ? ReaderAt(tiff, link).Int32() : 0;
        }

        return offsets;
    }

    /// <summary>Where a table holds the offset of the next.</summary>
    public static int LinkOf(ReadOnlySpan<byte> tiff, int offset, bool? bigEndian = null) =>
        offset + 2 + (new ByteReader(tiff[offset..], bigEndian: bigEndian ?? tiff[0] == 'M').UInt16() * EntrySize);

    /// <summary>Empties entries that claim more values than the file has bytes, lest room be made for them.</summary>
    public static void DropImpossibleEntries(Span<byte> tiff, int offset)
    {
        var end = Math.Min(LinkOf(tiff, offset), tiff.Length);
        for (var entry = offset + 2; entry + EntrySize <= end; entry += EntrySize)
        {
            if ((uint)ReaderAt(tiff, entry + 4).Int32() > tiff.Length)
            {
                tiff.Slice(entry + 4, sizeof(int)).Clear();
            }
        }
    }

    /// <summary>Cameras and editors write broken tables: what does not lie within the data is left out.</summary>
    public static List<PropertyItem> Read(ReadOnlySpan<byte> tiff, int offset)
    {
        List<PropertyItem> items = [];
        if (!Exists(tiff, offset))
        {
            return items;
        }

        var bigEndian = tiff[0] == 'M';
        var reader = ReaderAt(tiff, offset);
        long budget = tiff.Length;
        for (var count = reader.UInt16(); count > 0 && reader.Remaining >= EntrySize; count--)
        {
            var (tag, type) = ((PropertyTag)reader.UInt16(), (PropertyType)reader.UInt16());
            var length = (uint)reader.Int32() * (long)SizeOf(type);
            var field = reader.Bytes(4);
            var start = (uint)new ByteReader(field, bigEndian: bigEndian).Int32();

            // Values that overlap could add up to far more than the file holds.
            if (Enum.IsDefined(type) && length <= budget && (length <= 4 || start + length <= tiff.Length))
            {
                budget -= length;
                var value = (length <= 4 ? field[..(int)length] : tiff.Slice((int)start, (int)length)).ToArray();
                var size = Math.Min(SizeOf(type), 4);
                for (var i = 0; bigEndian && i < value.Length; i += size)
                {
                    Array.Reverse(value, i, size);
                }

                items.Add(new PropertyItem(tag, type, value));
            }
        }

        return items;
    }

    /// <summary>
    /// Appends a table and its longer values to bytes that will lie at an offset. Returns where the table will be.
    /// </summary>
    public static int Write(ByteWriter file, int offset, IEnumerable<PropertyItem> items)
    {
        var entries = items.OrderBy(item => item.Id).ToList();
        var start = offset + file.Zeros(file.Length % 2).Length;
        var valuesOffset = start + 2 + (entries.Count * EntrySize) + 4;
        var values = new ByteWriter();
        file.UInt16(entries.Count);
        foreach (var (tag, type, value) in entries)
        {
            file.UInt16((int)tag).UInt16((int)type).Int32(value.Length / SizeOf(type));
            if (value.Length <= 4)
            {
                file.Bytes(value).Zeros(4 - value.Length);
            }
            else
            {
                file.Int32(valuesOffset + values.Length);
                values.Bytes(value).Zeros(value.Length % 2);
            }
        }

        file.Int32(0).Bytes(values.Written);
        return start;
    }

    private static bool Exists(ReadOnlySpan<byte> tiff, int offset) =>
        offset >= HeaderSize && offset <= tiff.Length - 2 && ReaderAt(tiff, offset).UInt16() > 0;

    private static ByteReader ReaderAt(ReadOnlySpan<byte> tiff, int offset) =>
        new(tiff[offset..], bigEndian: tiff[0] == 'M');

    private static int SizeOf(PropertyType type) => type switch
    {
        PropertyType.UInt16 or PropertyType.Int16 => 2,
        PropertyType.UInt32 or PropertyType.Int32 or PropertyType.Directory => 4,
        PropertyType.Rational or PropertyType.SignedRational => 8,
        _ => 1,
    };
}
