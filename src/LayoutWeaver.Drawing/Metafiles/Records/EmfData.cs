using System.Runtime.InteropServices;
using LayoutWeaver.Drawing.Geometry;
using static LayoutWeaver.Drawing.Metafiles.Records.EmfRecordType;
using static LayoutWeaver.Drawing.Metafiles.Records.PlusRecordType;

namespace LayoutWeaver.Drawing.Metafiles.Records;

/// <summary>An EMF file, and the EMF+ records that its comments may hold.</summary>
internal sealed class EmfData : MetafileData
{
    public const int RecordHeaderSize = 8;
    public const int PlusRecordHeaderSize = 12;
    public const int EMR_COMMENT_EMFPLUS = 0x2B464D45;

    /// <summary>The flag of EmfPlusHeader which says that GDI's records draw the picture too.</summary>
    public const int DualFlag = 1;

    private readonly MetafileHeader header;

    private EmfData(ReadOnlyMemory<byte> bytes, EmfHeader emf)
        : base(bytes)
    {
        Require.That(
            emf is { Device: { Width: > 0, Height: > 0 }, Millimeters: { Width: > 0, Height: > 0 } },
            Status.GenericError);
        var perMillimeter = ((SizeF)emf.Device).ToVector2() / ((SizeF)emf.Millimeters).ToVector2();
        var (x, y) = (perMillimeter.X / 100, perMillimeter.Y / 100);
        var (left, top, right, bottom) = emf.Frame;
        var frame = RectangleF.FromLTRB(Pixels(left, x), Pixels(top, y), Pixels(right, x), Pixels(bottom, y))
            .Normalized();
        Frame = frame with { Width = frame.Width + 1, Height = frame.Height + 1 };
        header = new MetafileHeader
        {
            Type = MetafileType.Emf,
            Size = bytes.Length,
            Version = emf.Version,
            Dpi = new SizeF(Unit.Inch.InPixels(1) / Unit.Millimeter.InPixels(1) * perMillimeter),
            Bounds = new(Point.Round(Frame.Location), Size.Round(Frame.Size)),
        };
        bytes.Span[..EmfHeader.Length].CopyTo(header.Original);
        if (Outer().Skip(1).Take(1).SelectMany(PlusRecordsIn).FirstOrDefault() is { Type: (int)EmfPlusHeader } plus)
        {
            var fields = new RecordReader(plus.Data);
            header.Type = (plus.Flags & DualFlag) != 0 ? MetafileType.EmfPlusDual : MetafileType.EmfPlusOnly;
            (header.Version, header.PlusFlags, header.LogicalDpi) =
                (fields.Int32(), fields.Int32(), fields.Read<Size>());
            header.PlusHeaderSize = PlusRecordHeaderSize + plus.Data.Length;
        }
    }

    public override MetafileHeader Header => header;

    public override RectangleF Frame { get; }

    public static bool Starts(ReadOnlySpan<byte> start) => start.Length >= SignatureLength
        && MemoryMarshal.Read<EmfRecordType>(start) == EMR_HEADER
        && MemoryMarshal.Read<int>(start[EmfHeader.SignatureOffset..]) == EmfHeader.ENHMETA_SIGNATURE;

    public static MetafileData Read(ReadOnlyMemory<byte> file) =>
        new EmfData(file, new RecordReader(file).Read<EmfHeader>());

    /// <summary>In an EMF+ file, GDI's records count only from an EmfPlusGetDC up to the next record of EMF+.</summary>
    public override IEnumerable<MetafileRecord> Records()
    {
        var playsGdi = true;
        foreach (var record in Outer())
        {
            if (header.IsPlus && IsPlusComment(record))
            {
                foreach (var plus in PlusRecordsIn(record))
                {
                    playsGdi = plus.Type == (int)EmfPlusGetDC;
                    yield return plus;
                }
            }
            else if (playsGdi || record.Type == (int)EMR_EOF)
            {
                yield return record;
            }
        }
    }

    /// <summary>An edge that is as near to a whole pixel as its unit allows was meant to be one.</summary>
    private static float Pixels(int edge, float pixelsPerUnit)
    {
        var exact = edge * pixelsPerUnit;
        return Math.Abs(exact - MathF.Round(exact)) <= pixelsPerUnit / 2 ? MathF.Round(exact) : exact;
    }

    private static bool IsPlusComment(MetafileRecord record) =>
        record is { Type: (int)EMR_COMMENT, Data.Length: >= 2 * sizeof(int) }
        && MemoryMarshal.Read<int>(record.Data.Span[sizeof(int)..]) == EMR_COMMENT_EMFPLUS;

    private static IEnumerable<MetafileRecord> PlusRecordsIn(MetafileRecord comment)
    {
        var reader = IsPlusComment(comment) ? new RecordReader(comment.Data).Sized().Skip(sizeof(int)) : null;
        while (reader is { Remaining: >= PlusRecordHeaderSize })
        {
            var (type, flags, size, dataSize) = (reader.UInt16(), reader.UInt16(), reader.UInt32(), reader.Int32());
            var data = reader.Bytes(size - (long)PlusRecordHeaderSize);
            yield return new(type, flags, data[..Math.Clamp(dataSize, 0, data.Length)]);
        }
    }

    /// <summary>The records as GDI sees them, with those of EMF+ left inside their comments.</summary>
    public IEnumerable<MetafileRecord> Outer()
    {
        var reader = new RecordReader(Bytes);
        for (var type = EMR_HEADER; type != EMR_EOF && reader.Remaining > 0;)
        {
            type = reader.Read<EmfRecordType>();
            Require.That((int)type is > 0 and < (int)EmfPlusHeader, Status.GenericError);
            yield return new((int)type, 0, reader.Bytes(reader.UInt32() - (long)RecordHeaderSize));
        }
    }
}
