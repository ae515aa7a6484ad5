using LayoutWeaver.Drawing.Codecs;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Metafiles.Records;

namespace LayoutWeaver.Drawing.Metafiles.Plus;

/// <summary>The points, rectangles and paths of EMF+.</summary>
internal static class PlusGeometry
{
    /// <summary>GDI+ 1.1, with which every object starts.</summary>
    public const uint Version = 0xDBC01002;

    public static ByteWriter NewObject() => new ByteWriter().Put(Version);

    public static RecordReader PastVersion(this RecordReader reader) => reader.Skip(sizeof(uint));

    public static RectangleF PlusRectangle(this RecordReader reader, int flags) => flags.Has(PlusFlags.Compressed)
        ? new RectangleF(reader.Int16(), reader.Int16(), reader.Int16(), reader.Int16())
        : reader.Read<RectangleF>();

    public static PointF[] PlusPoints(this RecordReader reader, int count, int flags)
    {
        if (!flags.Has(PlusFlags.Relative))
        {
            return flags.Has(PlusFlags.Compressed) ? reader.Points16(count) : reader.Array<PointF>(count);
        }

        Require.That((uint)count <= reader.Remaining, Status.GenericError);
        var (points, last) = (new PointF[count], PointF.Empty);
        foreach (ref var point in points.AsSpan())
        {
            point = last += new SizeF(ReadStep(reader), ReadStep(reader));
        }

        return points;
    }

    public static GpPath ReadPath(RecordReader reader)
    {
        const PointType Known = PointType.SegmentMask | PointType.Marker | PointType.Close;
        var (count, flags) = (reader.PastVersion().Int32(), reader.Int32());
        var points = reader.PlusPoints(count, flags);
        var types = flags.Has(PlusFlags.RunLengths) ? ReadRuns(reader, count) : reader.Array<PointType>(count);
        var fillMode = flags.Has(PlusFlags.Winding) ? FillMode.Winding : FillMode.Alternate;
        return GpPath.From(points, Array.ConvertAll(types, type => type & Known), fillMode);
    }

    public static ByteWriter Write(GpPath path) => NewObject()
        .Put(path.Count, path.FillMode == FillMode.Winding ? PlusFlags.Winding : 0)
        .Put(path.Points).Put(path.Types).Aligned();

    /// <summary>A signed number of 7 bits or, if the first bit is set, of 15.</summary>
    private static int ReadStep(RecordReader reader)
    {
        var first = reader.Read<sbyte>();
        return first >= 0 ? (sbyte)(first << 1) >> 1 : (short)((first << 9) | (reader.Read<byte>() << 1)) >> 1;
    }

    private static PointType[] ReadRuns(RecordReader reader, int count)
    {
        const int RunCountMask = 0x3F;
        var types = new List<PointType>(count);
        while (types.Count < count)
        {
            var run = Math.Min(reader.Read<byte>() & RunCountMask, count - types.Count);
            types.AddRange(Enumerable.Repeat(reader.Read<PointType>(), run));
        }

        return [.. types];
    }
}
