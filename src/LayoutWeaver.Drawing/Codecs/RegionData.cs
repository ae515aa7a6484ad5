using System.IO.Hashing;
using System.Runtime.InteropServices;
using LayoutWeaver.Drawing.Geometry;

namespace LayoutWeaver.Drawing.Codecs;

/// <summary>The bytes of Region.GetRegionData: a length, a checksum, and an EmfPlusRegion of [MS-EMFPLUS].</summary>
internal static class RegionData
{
    private const uint Version = 0xDBC01002;
    private const int RectangleNode = 0x10000000;
    private const int PathNode = 0x10000001;
    private const int EmptyNode = 0x10000002;
    private const int InfiniteNode = 0x10000003;
    private const int WindingFlag = 0x2000;
    private const int ShortPointsFlag = 0x4000;

    public static byte[] Write(Area area)
    {
        var body = WriteObject(area).Written;
        return new ByteWriter().Int32(body.Length).Int32((int)Crc32.HashToUInt32(body)).Bytes(body).Written.ToArray();
    }

    /// <summary>The EmfPlusRegion alone.</summary>
    public static ByteWriter WriteObject(Area area)
    {
        var nodes = new ByteWriter();
        var childCount = 0;
        for (var pending = new Stack<Area>([area]); pending.TryPop(out var node);)
        {
            if (node is Area.Combination combination)
            {
                nodes.Int32((int)combination.Mode);
                pending.Push(combination.Right);
                pending.Push(combination.Left);
                childCount += 2;
            }
            else
            {
                WriteLeaf(node, nodes);
            }
        }

        return new ByteWriter().Int32(unchecked((int)Version)).Int32(childCount).Bytes(nodes.Written);
    }

    public static Area Read(ReadOnlySpan<byte> data) => ReadObject(data[Math.Min(data.Length, 2 * sizeof(int))..]);

    public static Area ReadObject(ReadOnlySpan<byte> data)
    {
        var reader = new ByteReader(data, Status.GenericError);
        Require.That((uint)reader.Int32() >> 12 == Version >> 12, Status.GenericError);
        reader.Skip(4);

        var open = new Stack<(CombineMode Mode, Area? Left)>();
        while (true)
        {
            var type = reader.Int32();
            if (type is >= (int)CombineMode.Intersect and <= (int)CombineMode.Complement)
            {
                open.Push(((CombineMode)type, null));
                continue;
            }

            var area = ReadLeaf(type, ref reader);
            while (open.TryPeek(out var parent) && parent.Left is not null)
            {
                area = parent.Left.Combine(area, open.Pop().Mode);
            }

            if (!open.TryPop(out var waiting))
            {
                return area;
            }

            open.Push((waiting.Mode, area));
        }
    }

    private static void WriteLeaf(Area leaf, ByteWriter writer)
    {
        if (leaf == Area.Empty || leaf == Area.Infinite)
        {
            writer.Int32(leaf == Area.Empty ? EmptyNode : InfiniteNode);
        }
        else if (leaf is Area.Box box)
        {
            writer.Int32(RectangleNode).Bytes(MemoryMarshal.AsBytes([box.Bounds]));
        }
        else if (leaf is Area.Shape { Path: var path })
        {
            var padding = -path.Count & 3;
            writer.Int32(PathNode).Int32(12 + (path.Count * 9) + padding).Int32(unchecked((int)Version));
            writer.Int32(path.Count).Int32(path.FillMode == FillMode.Winding ? WindingFlag : 0);
            writer.Bytes(MemoryMarshal.AsBytes(path.Points)).Bytes(MemoryMarshal.AsBytes(path.Types)).Zeros(padding);
        }
    }

    private static Area ReadLeaf(int type, ref ByteReader reader) => type switch
    {
        EmptyNode => Area.Empty,
        InfiniteNode => Area.Infinite,
        RectangleNode => Area.AsGiven(MemoryMarshal.Read<RectangleF>(reader.Bytes(16))),
        PathNode => ReadPath(new ByteReader(reader.Bytes(reader.Int32()), Status.GenericError)),
        _ => throw new StatusException(Status.GenericError),
    };

    private static Area ReadPath(ByteReader reader)
    {
        reader.Skip(4);
        var (count, flags) = (reader.Int32(), reader.Int32());
        Require.That(count >= 0 && count <= reader.Remaining, Status.GenericError);
        var points = new PointF[count];
        foreach (ref var point in points.AsSpan())
        {
            point = (flags & ShortPointsFlag) != 0
                ? new PointF((short)reader.UInt16(), (short)reader.UInt16())
                : MemoryMarshal.Read<PointF>(reader.Bytes(8));
        }

        var fillMode = (flags & WindingFlag) != 0 ? FillMode.Winding : FillMode.Alternate;
        return Area.Of(GpPath.From(points, MemoryMarshal.Cast<byte, PointType>(reader.Bytes(count)), fillMode));
    }
}
