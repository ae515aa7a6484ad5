using System.Numerics;
using SkiaSharp;

namespace LayoutWeaver.Drawing.Geometry;

internal static class Rectangles
{
    private const int Far = 1 << 22;

    /// <summary>What GDI+ reports as the bounds of an infinite region. No pixel lies beyond it.</summary>
    public static Rectangle Infinite { get; } = new(-Far, -Far, 2 * Far, 2 * Far);

    public static RectangleF Around(ReadOnlySpan<PointF> points)
    {
        if (points.IsEmpty)
        {
            return RectangleF.Empty;
        }

        var (min, max) = (points[0].ToVector2(), points[0].ToVector2());
        foreach (var point in points)
        {
            (min, max) = (Vector2.Min(min, point.ToVector2()), Vector2.Max(max, point.ToVector2()));
        }

        return RectangleF.FromLTRB(min.X, min.Y, max.X, max.Y);
    }

    public static RectangleF Normalized(this RectangleF r) =>
        new(r.Width < 0 ? r.Right : r.X, r.Height < 0 ? r.Bottom : r.Y, Math.Abs(r.Width), Math.Abs(r.Height));

    /// <summary>The top left, top right and bottom left, by which GDI+ gives a parallelogram.</summary>
    public static PointF[] Corners(this RectangleF r) => [r.Location, new(r.Right, r.Top), new(r.Left, r.Bottom)];

    public static PointF Center(this RectangleF r) => new(r.X + (r.Width / 2), r.Y + (r.Height / 2));

    /// <summary>Rounds halves up, as GDI+ does.</summary>
    public static int Round(float value) => Whole(MathF.Floor(value + 0.5f));

    public static Rectangle Rounded(this RectangleF r) =>
        Rectangle.FromLTRB(Round(r.Left), Round(r.Top), Round(r.Right), Round(r.Bottom));

    public static Rectangle RoundedOut(this RectangleF r) => Rectangle.FromLTRB(
        Whole(MathF.Floor(r.Left)),
        Whole(MathF.Floor(r.Top)),
        Whole(MathF.Ceiling(r.Right)),
        Whole(MathF.Ceiling(r.Bottom)));

    public static bool HasArea(this Rectangle r) => r.Width > 0 && r.Height > 0;

    public static bool HasAreaWithin(this Rectangle r, Rectangle bounds) =>
        r.HasArea() && r.X >= bounds.X && r.Y >= bounds.Y
        && r.Width <= bounds.Right - r.X && r.Height <= bounds.Bottom - r.Y;

    public static Rectangle Moved(this Rectangle r, Point by) => r with { X = r.X + by.X, Y = r.Y + by.Y };

    public static Rectangle Inset(this Rectangle r, int by) => r.Inset(by, by, by, by);

    public static Rectangle Inset(this Rectangle r, int left, int top, int right, int bottom) =>
        new(r.X + left, r.Y + top, Math.Max(0, r.Width - left - right), Math.Max(0, r.Height - top - bottom));

    public static Point Plus(this Point point, Point other) => new(point.X + other.X, point.Y + other.Y);

    public static Point Minus(this Point point, Point other) => new(point.X - other.X, point.Y - other.Y);

    public static SKRect ToSkia(this RectangleF r) => new(r.Left, r.Top, r.Right, r.Bottom);

    public static SKRectI ToSkia(this Rectangle r) => new(r.Left, r.Top, r.Right, r.Bottom);

    public static Rectangle ToRectangle(this SKRectI r) => Rectangle.FromLTRB(r.Left, r.Top, r.Right, r.Bottom);

    // Clamped so that the distance between any two results still fits an int.
    private static int Whole(float value) => float.IsNaN(value) ? 0 : (int)Math.Clamp(value, -1e9f, 1e9f);
}
