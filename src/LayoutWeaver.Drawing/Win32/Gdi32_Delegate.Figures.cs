using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Interop;
using static LayoutWeaver.Drawing.Interop.SystemError;

namespace LayoutWeaver.Drawing.Win32;

// What the pen draws, and the brush fills.
internal static unsafe partial class Gdi32_Delegate
{
    public static bool GetCurrentPositionEx(nint context, out Point position)
    {
        position = State(context).PenPosition;
        return true;
    }

    public static bool MoveToEx(nint context, int x, int y, nint previous)
    {
        Memory.WriteOptional(previous, State(context).PenPosition);
        State(context).PenPosition = new Point(x, y);
        return true;
    }

    public static bool LineTo(nint context, int x, int y) => StrokeOn(context, [new Point(x, y)]);

    public static bool Polyline(nint context, Point* points, int count) => Stroke(context, Points(points, count));

    public static bool PolylineTo(nint context, Point* points, int count) => StrokeOn(context, Points(points, count));

    public static bool PolyPolyline(nint context, Point* points, int* counts, int figures) =>
        Array.TrueForAll(Figures(points, counts, figures), figure => Stroke(context, figure));

    public static bool PolyBezier(nint context, Point* points, int count) =>
        Stroke(context, Curves(Points(points, count)));

    public static bool PolyBezierTo(nint context, Point* points, int count) =>
        StrokeOn(context, Curves([State(context).PenPosition, .. Points(points, count)]));

    public static bool Polygon(nint context, Point* points, int count) => Enclose(context, Points(points, count));

    public static bool PolyPolygon(nint context, Point* points, int* counts, int figures) =>
        Enclose(context, Figures(points, counts, figures));

    public static bool Arc(
        nint context, int left, int top, int right, int bottom, int fromX, int fromY, int toX, int toY) =>
        Stroke(context, Pencil.Arc(new Rect(left, top, right, bottom), new(fromX, fromY), new(toX, toY)));

    public static bool Chord(
        nint context, int left, int top, int right, int bottom, int fromX, int fromY, int toX, int toY) =>
        Enclose(context, Pencil.Arc(new Rect(left, top, right, bottom), new(fromX, fromY), new(toX, toY)));

    public static bool Pie(
        nint context, int left, int top, int right, int bottom, int fromX, int fromY, int toX, int toY)
    {
        Point[] slice =
        [
            .. Pencil.Arc(new Rect(left, top, right, bottom), new(fromX, fromY), new(toX, toY)),
            new((left + right) / 2, (top + bottom) / 2),
        ];
        return Enclose(context, slice);
    }

    public static bool Rectangle(nint context, int left, int top, int right, int bottom)
    {
        var (target, bounds) = (DeviceContext.From(context), new Rect(left, top, right, bottom));
        var (pen, brush) = target.State.Tools;
        if (target.DrawsPlainly())
        {
            target.Fill(bounds, brush);
            target.Outline(Rectangles.Inset(bounds, -(pen.Width / 2)), pen.Color, pen.Width);
            return true;
        }

        // No pixel may be touched twice, or an inversion would undo itself.
        using var inside = new GdiRegion(Rectangles.Inset(bounds, pen.Color.A == 0 ? 0 : (pen.Width + 1) / 2));
        target.Mix(inside.Pixels, brush);
        (right, bottom) = (right - 1, bottom - 1);
        return Stroke(
            context, [new(right, top), new(left, top), new(left, bottom), new(right, bottom), new(right, top)]);
    }

    public static bool RoundRect(nint context, int left, int top, int right, int bottom, int width, int height)
    {
        var target = DeviceContext.From(context);
        var (pen, brush) = target.State.Tools;
        if (!target.DrawsPlainly())
        {
            return Enclose(context, Pencil.Rounded(new Rect(left, top, right, bottom), new Size(width, height)));
        }

        using var shape = GdiRegion.Rounded(new Rect(left, top, right, bottom), new Size(width, height));
        target.Fill(shape.Pixels, brush);
        target.Outline(shape.Pixels, new GdiBrush(pen.Color), new Size(pen.Width, pen.Width));
        return true;
    }

    public static bool Ellipse(nint context, int left, int top, int right, int bottom)
    {
        var (target, bounds) = (DeviceContext.From(context), RectangleF.FromLTRB(left, top, right, bottom));
        var (pen, brush) = target.State.Tools;
        if (!target.DrawsPlainly() || !brush.IsSolid)
        {
            return Chord(context, left, top, right, bottom, right, top, right, top);
        }

        target.Ellipse(bounds, brush.Color);
        target.Ellipse(bounds, pen.Color, pen.Width);
        return true;
    }

    private static Point[] Points(Point* points, int count) => new Span<Point>(points, Math.Max(count, 0)).ToArray();

    private static Point[][] Figures(Point* points, int* counts, int figures)
    {
        var all = new Point[Math.Max(figures, 0)][];
        for (var index = 0; index < all.Length; points += all[index++].Length)
        {
            all[index] = Points(points, counts[index]);
        }

        return all;
    }

    /// <summary>Nothing, unless a start is followed by three points for each curve.</summary>
    private static Point[] Curves(Point[] points) => points.Length % 3 != 1 ? [] :
    [
        .. Enumerable.Range(0, points.Length / 3).Select(curve => 3 * curve)
            .SelectMany(at => Pencil.Bezier(points[at], points[at + 1], points[at + 2], points[at + 3])),
    ];

    private static bool Stroke(nint context, Point[] points)
    {
        DeviceContext.From(context).Stroke(points);
        return points.Length > 1 || ERROR_INVALID_PARAMETER.Fail<bool>();
    }

    private static bool StrokeOn(nint context, Point[] points) =>
        Stroke(context, [State(context).PenPosition, .. points]) && MoveToEx(context, points[^1].X, points[^1].Y, 0);

    private static bool Enclose(nint context, params Point[][] figures)
    {
        if (Array.Exists(figures, figure => figure.Length < 2))
        {
            return ERROR_INVALID_PARAMETER.Fail<bool>();
        }

        DeviceContext.From(context).Polygons(figures);
        return true;
    }
}
