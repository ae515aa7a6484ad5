using System.Runtime.InteropServices;
using LayoutWeaver.Drawing.Geometry;
using static LayoutWeaver.Drawing.Metafiles.Records.WmfRecordType;

namespace LayoutWeaver.Drawing.Metafiles.Records;

/// <summary>A WMF file. Its size comes from a placeable header or, failing that, from its first window.</summary>
internal sealed class WmfData : MetafileData
{
    public const int PlaceableLength = 22;

    private const uint PlaceableKey = 0x9AC6CDD7;
    private const int HeaderLength = 18;
    private const int RecordHeaderSize = 6;

    private static readonly Size SizeWithoutWindow = new(1024, 768);

    private readonly MetafileHeader header;

    /// <summary>The placeable header may be empty.</summary>
    public WmfData(ReadOnlyMemory<byte> bytes, ReadOnlyMemory<byte> placeable)
        : base(bytes)
    {
        Require.That(IsHeader(bytes.Span), Status.GenericError);
        var fields = new RecordReader(bytes).Skip(2 * sizeof(short));
        header = new MetafileHeader
        {
            Type = MetafileType.Wmf,
            Version = fields.UInt16(),
            Size = fields.Int32() * sizeof(short),
            Dpi = new SizeF(Units.DefaultDpi, Units.DefaultDpi),
        };
        bytes.Span[..HeaderLength].CopyTo(header.Original);
        if (IsPlaceable(placeable.Span))
        {
            fields = new RecordReader(placeable).Skip(sizeof(int) + sizeof(short));
            (header.Type, header.Bounds) = (MetafileType.WmfPlaceable, fields.Edges16().Normalized().Rounded());
            header.Dpi = fields.UInt16() is > 0 and var inch ? new SizeF(inch, inch) : header.Dpi;
        }

        if (!header.Bounds.HasArea())
        {
            header.Bounds = FirstWindow();
        }
    }

    public override MetafileHeader Header => header;

    public static bool Starts(ReadOnlySpan<byte> start) => IsPlaceable(start) || IsHeader(start);

    public static MetafileData Read(ReadOnlyMemory<byte> file)
    {
        if (!IsPlaceable(file.Span))
        {
            return new WmfData(file, default);
        }

        // Within an EMF+ file, the placeable header is padded to a multiple of four bytes.
        var rest = new RecordReader(file).Skip(PlaceableLength);
        return new WmfData(rest.Skip(IsHeader(file.Span[PlaceableLength..]) ? 0 : sizeof(short)).Rest(), file);
    }

    public override IEnumerable<MetafileRecord> Records()
    {
        var reader = new RecordReader(Bytes).Skip(HeaderLength);
        for (WmfRecordType? type = null; type != META_EOF && reader.Remaining >= RecordHeaderSize;)
        {
            var size = (long)reader.UInt32() * sizeof(short);
            type = (WmfRecordType)reader.UInt16();
            var data = type == META_EOF ? default : reader.Bytes(size - RecordHeaderSize);
            yield return new(MetafileRecord.WmfBase + (int)type, 0, data);
        }
    }

    private static bool IsPlaceable(ReadOnlySpan<byte> start) =>
        start.Length >= PlaceableLength && MemoryMarshal.Read<uint>(start) == PlaceableKey;

    /// <summary>In memory or on disk, with a header of nine words, of version 1 or 3.</summary>
    private static bool IsHeader(ReadOnlySpan<byte> start) =>
        start is [0 or 1 or 2, 0, HeaderLength / 2, 0, 0, 1 or 3, ..] and { Length: >= HeaderLength };

    private Rectangle FirstWindow()
    {
        var extent = First(META_SETWINDOWEXT) is { X: not 0, Y: not 0 } point ? new SizeF(point) : SizeWithoutWindow;
        return new RectangleF(First(META_SETWINDOWORG), extent).Normalized().Rounded();

        PointF First(WmfRecordType type) => Records()
            .Where(record => record.Type == MetafileRecord.WmfBase + (int)type)
            .Select(record => new RecordReader(record.Data).Point16())
            .Select(reversed => new PointF(reversed.Y, reversed.X))
            .FirstOrDefault();
    }
}
