using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Metafiles.Records;
using static LayoutWeaver.Drawing.Metafiles.Records.PlusRecordType;

namespace LayoutWeaver.Drawing.Metafiles.Plus;

/// <summary>Reads the shape that a record of EMF+ fills or outlines.</summary>
internal static class PlusShapes
{
    public static RectangleF[] Rectangles(int flags, RecordReader reader)
    {
        var count = reader.Int32();
        Require.That(count >= 0 && count <= reader.Remaining, Status.GenericError);
        return [.. Enumerable.Range(0, count).Select(_ => reader.PlusRectangle(flags))];
    }

    public static GpPath Read(PlusRecordType type, int flags, RecordReader reader)
    {
        var winds = type == EmfPlusFillClosedCurve && flags.Has(PlusFlags.Winding);
        var path = new GpPath(winds ? FillMode.Winding : FillMode.Alternate);
        switch (type)
        {
            case EmfPlusDrawRects:
                return Rectangles(flags, reader).Aggregate(path, PathShapes.AddFrame);
            case EmfPlusFillEllipse or EmfPlusDrawEllipse:
                return path.AddEllipse(reader.PlusRectangle(flags));
            case EmfPlusFillPie or EmfPlusDrawPie or EmfPlusDrawArc:
                var (start, sweep, ellipse) = (reader.Single(), reader.Single(), reader.PlusRectangle(flags));
                return type == EmfPlusDrawArc ? path.AddArc(ellipse, start, sweep) : path.AddPie(ellipse, start, sweep);
            case EmfPlusDrawBeziers:
                return path.AddBeziers(Points());
            case EmfPlusFillClosedCurve or EmfPlusDrawClosedCurve:
                return path.AddClosedCurve(tension: reader.Single(), points: Points());
            case EmfPlusDrawCurve:
                return path.AddCurve(
                    tension: reader.Single(), first: reader.Int32(), count: reader.Int32(), points: Points());
            default:
                path.AddLines(Points());
                if (flags.Has(PlusFlags.Closed))
                {
                    path.CloseFigure();
                }

                return path;
        }

        PointF[] Points() => reader.PlusPoints(reader.Int32(), flags);
    }
}
