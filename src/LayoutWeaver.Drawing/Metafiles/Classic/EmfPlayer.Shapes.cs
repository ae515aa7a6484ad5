using LayoutWeaver.Drawing.Brushes;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Imaging;
using LayoutWeaver.Drawing.Interop;
using LayoutWeaver.Drawing.Metafiles.Records;
using static LayoutWeaver.Drawing.Interop.GradientMode;
using static LayoutWeaver.Drawing.Metafiles.Records.EmfRecordType;

namespace LayoutWeaver.Drawing.Metafiles.Classic;

internal sealed partial class EmfPlayer
{
    private const byte PT_CLOSEFIGURE = 1, PT_BEZIERTO = 4, PT_MOVETO = 6;

    private bool PlayShape(EmfRecordType type, RecordReader reader)
    {
        switch (type)
        {
            case EMR_MOVETOEX: device.MoveTo(reader.Point32()); break;
            case EMR_LINETO: device.Continue([reader.Point32()], PointType.Line); break;
            case EMR_POLYLINETO or EMR_POLYLINETO16: device.Continue(Run(), PointType.Line); break;
            case EMR_POLYBEZIERTO or EMR_POLYBEZIERTO16: device.Continue(Run(), PointType.Bezier); break;
            case EMR_POLYLINE or EMR_POLYLINE16: device.Stroke(new GpPath().AddLines(Run())); break;
            case EMR_POLYBEZIER or EMR_POLYBEZIER16: device.Stroke(new GpPath().AddBeziers(Run())); break;
            case EMR_POLYGON or EMR_POLYGON16: device.Draw(new GpPath().AddLines(Run())); break;
            case EMR_POLYPOLYLINE or EMR_POLYPOLYLINE16: device.Stroke(Figures()); break;
            case EMR_POLYPOLYGON or EMR_POLYPOLYGON16: device.Draw(Figures()); break;
            case EMR_POLYDRAW or EMR_POLYDRAW16: PolyDraw(Run(), reader); break;
            case EMR_RECTANGLE: device.Draw(new GpPath().AddFrame(reader.Edges32())); break;
            case EMR_ROUNDRECT: device.Draw(GdiShapes.RoundedRectangle(reader.Edges32(), reader.Read<Size>())); break;
            case EMR_ELLIPSE: device.Draw(new GpPath().AddEllipse(reader.Edges32())); break;
            case EMR_ARC: device.Stroke(Arc()); break;
            case EMR_ARCTO: device.ArcTo(Arc()); break;
            case EMR_CHORD or EMR_PIE: device.Draw(Arc()); break;
            case EMR_ANGLEARC: AngleArc(reader.Point32(), reader.UInt32(), reader.Single(), reader.Single()); break;
            case EMR_SETPIXELV: device.SetPixel(reader.Point32(), reader.UInt32()); break;
            case EMR_GRADIENTFILL: GradientFill(reader.Skip(BoundsSize)); break;
            default: return false;
        }

        return true;

        PointF[] Points(int count) => type >= EMR_POLYBEZIER16 ? reader.Points16(count) : reader.Points32(count);

        PointF[] Run() => Points(reader.Skip(BoundsSize).Int32());

        GpPath Figures()
        {
            var count = reader.Skip(BoundsSize).Int32();
            return GdiShapes.Figures(reader.Skip(sizeof(int)).Array<int>(count), Points);
        }

        GpPath Arc() => device.Arc(reader.Edges32(), reader.Point32(), reader.Point32(), isPie: type == EMR_PIE);
    }

    private bool PlayPath(EmfRecordType type, RecordReader reader)
    {
        switch (type)
        {
            case EMR_BEGINPATH: device.BeginPath(); break;
            case EMR_ENDPATH: device.EndPath(); break;
            case EMR_ABORTPATH: device.TakePath(); break;
            case EMR_CLOSEFIGURE: device.CloseFigure(); break;
            case EMR_WIDENPATH: device.WidenPath(); break;
            case EMR_FILLPATH: device.Fill(device.TakePath(), State.Brush); break;
            case EMR_STROKEPATH: device.Stroke(device.TakePath()); break;
            case EMR_STROKEANDFILLPATH: device.Draw(device.TakePath()); break;
            default: return false;
        }

        return true;
    }

    private void AngleArc(PointF center, float radius, float start, float sweep) =>
        device.ArcTo(new GpPath().AddArc(RectangleF.Inflate(new(center, SizeF.Empty), radius, radius), -start, -sweep));

    private void PolyDraw(PointF[] points, RecordReader reader)
    {
        var (kinds, start) = (reader.Array<byte>(points.Length), State.Position);
        for (int i = 0, count; i < points.Length; i += count)
        {
            count = Math.Min((kinds[i] & ~PT_CLOSEFIGURE) == PT_BEZIERTO ? 3 : 1, points.Length - i);
            if (kinds[i] == PT_MOVETO)
            {
                device.MoveTo(start = points[i]);
                continue;
            }

            device.Continue(points.AsSpan(i, count), count == 1 ? PointType.Line : PointType.Bezier);
            if ((kinds[i + count - 1] & PT_CLOSEFIGURE) != 0)
            {
                device.Continue([start], PointType.Line);
                device.CloseFigure();
            }
        }
    }

    private void GradientFill(RecordReader reader)
    {
        var (vertexCount, meshCount, mode) = (reader.Int32(), reader.UInt32(), reader.Read<GradientMode>());
        var (vertices, sides) = (reader.Array<Vertex>(vertexCount), mode == GRADIENT_FILL_TRIANGLE ? 3 : 2);
        foreach (var mesh in reader.Array<uint>((long)meshCount * sides).Chunk(sides))
        {
            Require.That(mesh.All(index => index < vertices.Length));
            var points = Array.ConvertAll(mesh, index => (PointF)vertices[index].Point);
            var colors =
                Array.ConvertAll(mesh, index => device.Playback.Recolor(vertices[index].Color, ColorAdjustType.Brush));
            var shape = sides == 3 ? new GpPath().AddPolygon(points) : new GpPath().AddFrame(Rectangles.Around(points));
            if (!shape.Bounds.IsEmpty)
            {
                device.Fill(
                    shape, sides == 3 ? Shade(shape, colors) : Shade(points, colors, mode == GRADIENT_FILL_RECT_V));
            }
        }
    }

    private static GpPathGradientBrush Shade(GpPath triangle, uint[] colors) => new GpPathGradientBrush(triangle)
    {
        SurroundColors = [.. colors.Take(triangle.Count)],
        CenterColor = Argb.Mix(Argb.Mix(colors[0], colors[1], 1 / 2f), colors[2], 1 / 3f),
    };

    private static GpLinearGradientBrush Shade(PointF[] corners, uint[] colors, bool isVertical)
    {
        var end = isVertical ? corners[0] with { Y = corners[1].Y } : corners[0] with { X = corners[1].X };
        var brush = GpLinearGradientBrush.Between(corners[0], end);
        (brush.Colors, brush.WrapMode) = ((colors[0], colors[1]), WrapMode.TileFlipX);
        return brush;
    }

    /// <summary>TRIVERTEX.</summary>
    private readonly record struct Vertex(Point Point, ushort Red, ushort Green, ushort Blue, ushort Alpha)
    {
        public uint Color => Argb.Of(byte.MaxValue, Red >> 8, Green >> 8, Blue >> 8);
    }
}
