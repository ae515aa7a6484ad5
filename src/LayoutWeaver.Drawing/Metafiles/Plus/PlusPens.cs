using System.Numerics;
using LayoutWeaver.Drawing.Brushes;
using LayoutWeaver.Drawing.Codecs;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Metafiles.Records;
using LayoutWeaver.Drawing.Pens;

namespace LayoutWeaver.Drawing.Metafiles.Plus;

/// <summary>Reads and writes EmfPlusPen and EmfPlusCustomLineCap.</summary>
internal static class PlusPens
{
    private const int DefaultCap = 0, AdjustableArrowCap = 1;
    private const int CapFillPath = 1, CapLinePath = 2;
    private const int HotSpotsSize = 4 * sizeof(float);
    private const float CapMiterLimit = 10;

    /// <summary>Also gives the unit of the pen's width.</summary>
    public static (GpPen Pen, Unit Unit) Read(RecordReader reader, Func<RecordReader, GpBrush> readBrush)
    {
        var (parts, unit) = (reader.PastVersion().Skip(sizeof(int)).Read<PenData>(), reader.Read<Unit>());
        var pen = new GpPen(new GpSolidBrush(0), reader.Single());
        pen.Transform = Optional(PenData.Transform, pen.Transform);
        pen.Start = new(Optional(PenData.StartCap, LineCap.Flat));
        pen.End = new(Optional(PenData.EndCap, LineCap.Flat));
        pen.Join = Optional(PenData.Join, pen.Join);
        pen.MiterLimit = Optional(PenData.MiterLimit, pen.MiterLimit);
        pen.DashStyle = Optional(PenData.LineStyle, pen.DashStyle);
        pen.DashCap = Optional(PenData.DashedLineCap, pen.DashCap);
        pen.DashOffset = Optional(PenData.DashedLineOffset, pen.DashOffset);
        ReadLengths(PenData.DashedLine, pen.SetDashes);
        pen.Alignment = Optional(PenData.NonCenter, pen.Alignment);
        ReadLengths(PenData.CompoundLine, pen.SetCompound);
        pen.Start = parts.HasFlag(PenData.CustomStartCap) ? new(LineCap.Custom, ReadCap(reader.Sized())) : pen.Start;
        pen.End = parts.HasFlag(PenData.CustomEndCap) ? new(LineCap.Custom, ReadCap(reader.Sized())) : pen.End;
        pen.Brush = readBrush(reader);
        return (pen, unit);

        T Optional<T>(PenData part, T otherwise)
            where T : unmanaged => parts.HasFlag(part) ? reader.Read<T>() : otherwise;

        void ReadLengths(PenData part, Action<float[]> set)
        {
            if (Optional(part, 0) is not 0 and var count)
            {
                set(reader.Array<float>(count));
            }
        }
    }

    public static ByteWriter Write(GpPen pen)
    {
        var (parts, fields) = (default(PenData), new ByteWriter());
        Part(PenData.Transform, pen.Transform != Matrix3x2.Identity)?.Put(pen.Transform);
        Part(PenData.StartCap, pen.Start.Cap != LineCap.Flat)?.Put(pen.Start.Cap);
        Part(PenData.EndCap, pen.End.Cap != LineCap.Flat)?.Put(pen.End.Cap);
        Part(PenData.Join, pen.Join != LineJoin.Miter)?.Put(pen.Join);
        Part(PenData.MiterLimit, isPresent: true)?.Put(pen.MiterLimit);
        Part(PenData.LineStyle, pen.DashStyle != DashStyle.Solid)?.Put(pen.DashStyle);
        Part(PenData.DashedLineCap, pen.DashCap != LineCap.Flat)?.Put(pen.DashCap);
        Part(PenData.DashedLineOffset, pen.DashOffset != 0)?.Put(pen.DashOffset);
        Part(PenData.DashedLine, pen.DashStyle == DashStyle.Custom)?.Int32(pen.Dashes.Length).Put<float>(pen.Dashes);
        Part(PenData.NonCenter, pen.Alignment != PenAlignment.Center)?.Put(pen.Alignment);
        Part(PenData.CompoundLine, pen.Compound.Length > 0)?.Int32(pen.Compound.Length).Put<float>(pen.Compound);
        Part(PenData.CustomStartCap, pen.Start.Custom is not null)?.Sized(Write(pen.Start.Custom!));
        Part(PenData.CustomEndCap, pen.End.Custom is not null)?.Sized(Write(pen.End.Custom!));
        return PlusGeometry.NewObject().Int32(0).Put(parts).Put(Unit.World).Put(pen.Width)
            .Bytes(fields.Written).Bytes(PlusBrushes.Write(pen.Brush).Written);

        ByteWriter? Part(PenData part, bool isPresent)
        {
            parts |= isPresent ? part : 0;
            return isPresent ? fields : null;
        }
    }

    private static GpCustomLineCap ReadCap(RecordReader reader)
    {
        if (reader.PastVersion().Int32() == AdjustableArrowCap)
        {
            var (width, height, inset) = (reader.Single(), reader.Single(), reader.Single());
            return WithStroke(new GpArrowCap(width, height, reader.Int32() != 0) { MiddleInset = inset }, reader);
        }

        var (paths, baseCap, baseInset) = (reader.Int32(), reader.Read<LineCap>(), reader.Single());
        var stroke = new RecordReader(reader.Bytes((3 * sizeof(int)) + (2 * sizeof(float)) + HotSpotsSize));
        var cap =
            new GpCustomLineCap(Path(CapFillPath), Path(CapLinePath)) { BaseCap = baseCap, BaseInset = baseInset };
        return WithStroke(cap, stroke);

        GpPath? Path(int flag) => paths.Has(flag) ? PlusGeometry.ReadPath(reader.Sized()) : null;
    }

    private static GpCustomLineCap WithStroke(GpCustomLineCap cap, RecordReader reader) => cap with
    {
        StrokeStartCap = reader.Read<LineCap>(),
        StrokeEndCap = reader.Read<LineCap>(),
        StrokeJoin = reader.Read<LineJoin>(),
        WidthScale = reader.Skip(sizeof(float)).Single(),
    };

    private static ByteWriter Write(GpCustomLineCap cap)
    {
        var writer = PlusGeometry.NewObject();
        GpPath?[] paths = cap is GpArrowCap ? [] : [cap.Fill, cap.Stroke];
        _ = cap is GpArrowCap arrow
            ? writer.Int32(AdjustableArrowCap).Put(arrow.Width, arrow.Height, arrow.MiddleInset)
                .Int32(Convert.ToInt32(arrow.IsFilled))
            : writer.Put(DefaultCap, (cap.Fill is null ? 0 : CapFillPath) | (cap.Stroke is null ? 0 : CapLinePath))
                .Put(cap.BaseCap).Put(cap.BaseInset);
        writer.Put(cap.StrokeStartCap, cap.StrokeEndCap).Put(cap.StrokeJoin).Put(CapMiterLimit, cap.WidthScale)
            .Zeros(HotSpotsSize);
        return paths.OfType<GpPath>().Aggregate(writer, (all, path) => all.Sized(PlusGeometry.Write(path)));
    }
}
