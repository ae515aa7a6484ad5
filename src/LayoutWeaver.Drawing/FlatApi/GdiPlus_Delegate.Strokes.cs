using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Rendering;

namespace LayoutWeaver.Drawing.FlatApi;

internal static unsafe partial class GdiPlus_Delegate
{
    public static Status GdipDrawPath(nint graphics, nint pen, nint path) =>
        Run(() => Stroke(Idle(graphics), pen, Paths[path]));

    public static Status GdipDrawLine(nint graphics, nint pen, float x1, float y1, float x2, float y2) =>
        Run(() => Stroke(Idle(graphics), pen, new GpPath().AddLines(new(x1, y1), new(x2, y2))));

    public static Status GdipDrawLineI(nint graphics, nint pen, int x1, int y1, int x2, int y2) =>
        GdipDrawLine(graphics, pen, x1, y1, x2, y2);

    public static Status GdipDrawLines(nint graphics, nint pen, PointF* points, int count) =>
        Run(() => Stroke(Idle(graphics), pen, Lines(Items(points, count))));

    public static Status GdipDrawLinesI(nint graphics, nint pen, Point* points, int count) =>
        Run(() => Stroke(Idle(graphics), pen, Lines(Floats(points, count))));

    public static Status GdipDrawArc(
        nint graphics, nint pen, float x, float y, float width, float height, float start, float sweep) =>
        Run(() => Stroke(Idle(graphics), pen, new GpPath().AddArc(new(x, y, width, height), start, sweep)));

    public static Status GdipDrawArcI(
        nint graphics, nint pen, int x, int y, int width, int height, float start, float sweep) =>
        GdipDrawArc(graphics, pen, x, y, width, height, start, sweep);

    public static Status GdipDrawBezier(
        nint graphics, nint pen, float x1, float y1, float x2, float y2, float x3, float y3, float x4, float y4) =>
        Run(() =>
            Stroke(Idle(graphics), pen, new GpPath().AddBeziers(new(x1, y1), new(x2, y2), new(x3, y3), new(x4, y4))));

    public static Status GdipDrawBeziers(nint graphics, nint pen, PointF* points, int count) =>
        Run(() => Stroke(Idle(graphics), pen, new GpPath().AddBeziers(Items(points, count))));

    public static Status GdipDrawBeziersI(nint graphics, nint pen, Point* points, int count) =>
        Run(() => Stroke(Idle(graphics), pen, new GpPath().AddBeziers(Floats(points, count))));

    public static Status GdipDrawRectangle(nint graphics, nint pen, float x, float y, float width, float height) =>
        Run(() => Stroke(Idle(graphics), pen, Frames([new(x, y, width, height)])));

    public static Status GdipDrawRectangleI(nint graphics, nint pen, int x, int y, int width, int height) =>
        GdipDrawRectangle(graphics, pen, x, y, width, height);

    public static Status GdipDrawRectangles(nint graphics, nint pen, RectangleF* rectangles, int count) =>
        Run(() => Stroke(Idle(graphics), pen, Frames(Items(rectangles, count))));

    public static Status GdipDrawRectanglesI(nint graphics, nint pen, Rectangle* rectangles, int count) =>
        Run(() => Stroke(Idle(graphics), pen, Frames(Floats(rectangles, count))));

    public static Status GdipDrawEllipse(nint graphics, nint pen, float x, float y, float width, float height) =>
        Run(() => Stroke(Idle(graphics), pen, new GpPath().AddEllipse(new(x, y, width, height))));

    public static Status GdipDrawEllipseI(nint graphics, nint pen, int x, int y, int width, int height) =>
        GdipDrawEllipse(graphics, pen, x, y, width, height);

    public static Status GdipDrawPie(
        nint graphics, nint pen, float x, float y, float width, float height, float start, float sweep) =>
        Run(() => Stroke(Idle(graphics), pen, new GpPath().AddPie(new(x, y, width, height), start, sweep)));

    public static Status GdipDrawPieI(
        nint graphics, nint pen, int x, int y, int width, int height, float start, float sweep) =>
        GdipDrawPie(graphics, pen, x, y, width, height, start, sweep);

    public static Status GdipDrawPolygon(nint graphics, nint pen, PointF* points, int count) =>
        Run(() => Stroke(Idle(graphics), pen, Polygon(Items(points, count))));

    public static Status GdipDrawPolygonI(nint graphics, nint pen, Point* points, int count) =>
        Run(() => Stroke(Idle(graphics), pen, Polygon(Floats(points, count))));

    public static Status GdipDrawCurve(nint graphics, nint pen, PointF* points, int count) =>
        GdipDrawCurve2(graphics, pen, points, count, PathShapes.DefaultTension);

    public static Status GdipDrawCurveI(nint graphics, nint pen, Point* points, int count) =>
        GdipDrawCurve2I(graphics, pen, points, count, PathShapes.DefaultTension);

    public static Status GdipDrawCurve2(nint graphics, nint pen, PointF* points, int count, float tension) =>
        GdipDrawCurve3(graphics, pen, points, count, 0, count - 1, tension);

    public static Status GdipDrawCurve2I(nint graphics, nint pen, Point* points, int count, float tension) =>
        GdipDrawCurve3I(graphics, pen, points, count, 0, count - 1, tension);

    public static Status GdipDrawCurve3(
        nint graphics, nint pen, PointF* points, int count, int offset, int segments, float tension) =>
        Run(() => Stroke(Idle(graphics), pen, new GpPath().AddCurve(Items(points, count), offset, segments, tension)));

    public static Status GdipDrawCurve3I(
        nint graphics, nint pen, Point* points, int count, int offset, int segments, float tension) =>
        Run(() => Stroke(Idle(graphics), pen, new GpPath().AddCurve(Floats(points, count), offset, segments, tension)));

    public static Status GdipDrawClosedCurve(nint graphics, nint pen, PointF* points, int count) =>
        GdipDrawClosedCurve2(graphics, pen, points, count, PathShapes.DefaultTension);

    public static Status GdipDrawClosedCurveI(nint graphics, nint pen, Point* points, int count) =>
        GdipDrawClosedCurve2I(graphics, pen, points, count, PathShapes.DefaultTension);

    public static Status GdipDrawClosedCurve2(nint graphics, nint pen, PointF* points, int count, float tension) =>
        Run(() => Stroke(Idle(graphics), pen, new GpPath().AddClosedCurve(Items(points, count), tension)));

    public static Status GdipDrawClosedCurve2I(nint graphics, nint pen, Point* points, int count, float tension) =>
        Run(() => Stroke(Idle(graphics), pen, new GpPath().AddClosedCurve(Floats(points, count), tension)));

    // Callers look the Graphics up first, as a busy one is reported before a bad shape.
    private static void Stroke(GpGraphics graphics, nint pen, GpPath path) => graphics.Stroke(Pens[pen], path);

    private static GpPath Lines(ReadOnlySpan<PointF> points)
    {
        Require.That(points.Length >= 2);
        return new GpPath().AddLines(points);
    }

    // Unlike a path, a Graphics accepts a polygon of two points.
    private static GpPath Polygon(ReadOnlySpan<PointF> points, FillMode fillMode = FillMode.Alternate)
    {
        var polygon = Lines(points);
        polygon.CloseFigure();
        polygon.FillMode = fillMode;
        return polygon;
    }

    private static GpPath Frames(ReadOnlySpan<RectangleF> rectangles)
    {
        var frames = new GpPath();
        foreach (var rectangle in rectangles)
        {
            if (rectangle is { Width: >= 0, Height: >= 0 })
            {
                frames.AddFrame(rectangle);
            }
        }

        return frames;
    }
}
