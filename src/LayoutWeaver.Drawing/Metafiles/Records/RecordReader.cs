using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace LayoutWeaver.Drawing.Metafiles.Records;

/// <summary>
/// Reads the fields of an untrusted record. Every count is checked against the bytes that are there before anything is
/// allocated for it, and one that is too large is GDI+'s generic error.
/// </summary>
internal sealed class RecordReader(ReadOnlyMemory<byte> data)
{
    private int position;

    public int Remaining => data.Length - position;

    /// <summary>Another reader of the same record, from an offset on.</summary>
    public RecordReader At(long offset) => new RecordReader(data).Skip(offset);

    public RecordReader Skip(long count)
    {
        Bytes(count);
        return this;
    }

    public ReadOnlyMemory<byte> Bytes(long count)
    {
        Require.That(count >= 0 && count <= Remaining, Status.GenericError);
        position += (int)count;
        return data.Slice(position - (int)count, (int)count);
    }

    public ReadOnlyMemory<byte> Rest() => Bytes(Remaining);

    /// <summary>A part that its length precedes.</summary>
    public RecordReader Sized() => new(Bytes(Int32()));

    public T Read<T>()
        where T : unmanaged => MemoryMarshal.Read<T>(Bytes(Unsafe.SizeOf<T>()).Span);

    public T[] Array<T>(long count)
        where T : unmanaged => MemoryMarshal.Cast<byte, T>(Bytes(count * Unsafe.SizeOf<T>()).Span).ToArray();

    public short Int16() => Read<short>();

    public ushort UInt16() => Read<ushort>();

    public int Int32() => Read<int>();

    public uint UInt32() => Read<uint>();

    public float Single() => Read<float>();

    public string Text(int length) => new(Array<char>(length));

    public PointF Point16() => new(Int16(), Int16());

    public PointF Point32() => new(Int32(), Int32());

    public PointF[] Points16(long count) =>
        [.. Array<short>(count * 2).Chunk(2).Select(xy => new PointF(xy[0], xy[1]))];

    public PointF[] Points32(long count) => System.Array.ConvertAll(Array<Point>(count), point => (PointF)point);

    public RectangleF Edges16() => RectangleF.FromLTRB(Int16(), Int16(), Int16(), Int16());

    public RectangleF Edges32() => RectangleF.FromLTRB(Int32(), Int32(), Int32(), Int32());
}
