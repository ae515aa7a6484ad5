using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Interop;
using SkiaSharp;

namespace LayoutWeaver.Drawing.Gdi;

/// <summary>Draws sharp figures with a context's own pen, brush and mix mode.</summary>
internal static class Pencil
{
    /// <summary>Whether a figure is simply its pen's colour, whatever lay beneath.</summary>
    public static bool DrawsPlainly(this DeviceContext context) =>
        context.State is { PenMode: MixMode.R2_COPYPEN, Pen.Dashes: [] };

    /// <summary>Joins points, and stops short of the last. Dashes run on around corners.</summary>
    public static void Stroke(this DeviceContext context, IReadOnlyList<Point> points)
    {
        var pen = context.State.Tools.Pen;
        var isInked = points.Zip(points.Skip(1)).SelectMany(line => Runs(line.First, line.Second, pen))
            .Select((run, step) => (run, step)).ToLookup(each => pen.InksAt(each.step), each => each.run);
        context.Mark(isInked[true], pen.Color);
        if (context.State.IsTextOpaque && isInked.Contains(false))
        {
            context.Mark(isInked[false], context.State.BackColor);
        }
    }

    /// <summary>Fills and outlines closed figures, as one shape.</summary>
    public static void Polygons(this DeviceContext context, params Point[][] figures)
    {
        using var inside = GdiRegion.Polygons(figures, context.State.FillMode);
        context.Mix(inside.Pixels, context.State.Tools.Brush);
        Array.ForEach(figures, corners => context.Stroke([.. corners, corners[0]]));
    }

    /// <summary>Fills a region in logical coordinates.</summary>
    public static void Mix(this DeviceContext context, SKRegion region, GdiBrush brush)
    {
        if (context.State.PenMode == MixMode.R2_COPYPEN)
        {
            context.Fill(region, brush);
        }
        else if (brush.Color.A != 0)
        {
            context.Combine(region, brush, OperationOf(context.State.PenMode));
        }
    }

    /// <summary>The points of an ellipse, anticlockwise from one ray to another; all round if they are one.</summary>
    public static Point[] Arc(Rectangle bounds, Point from, Point to)
    {
        var (across, down) = ((bounds.Width - 1) / 2.0, (bounds.Height - 1) / 2.0);
        var sweep = AngleOf(to) - AngleOf(from);
        return Arc(bounds, AngleOf(from), sweep > 0 ? sweep : sweep + Math.Tau);

        double AngleOf(Point ray) => Math.Atan2((bounds.Y + down - ray.Y) * across, (ray.X - bounds.X - across) * down);
    }

    /// <summary>The points of a rectangle whose corners are quarters of an ellipse of the given size.</summary>
    public static Point[] Rounded(Rectangle bounds, Size corner)
    {
        corner = new(Math.Min(corner.Width, bounds.Width), Math.Min(corner.Height, bounds.Height));
        var (right, bottom) = (bounds.Right - corner.Width, bounds.Bottom - corner.Height);
        Point[] places = [new(right, bounds.Top), bounds.Location, new(bounds.Left, bottom), new(right, bottom)];
        return [.. places.SelectMany((at, turn) => Arc(new Rectangle(at, corner), turn * Math.PI / 2, Math.PI / 2))];
    }

    public static Point[] Bezier(Point start, Point first, Point second, Point end)
    {
        return Trace(Distance(start, first) + Distance(first, second) + Distance(second, end), part =>
            (At(part, start.X, first.X, second.X, end.X), At(part, start.Y, first.Y, second.Y, end.Y)));

        static double Distance(Point from, Point to) => double.Hypot((double)to.X - from.X, (double)to.Y - from.Y);

        static double At(double t, double a, double b, double c, double d) =>
            (Math.Pow(1 - t, 3) * a) + (3 * t * (1 - t) * (((1 - t) * b) + (t * c))) + (Math.Pow(t, 3) * d);
    }

    private static void Mark(this DeviceContext context, IEnumerable<Rectangle> runs, Color color)
    {
        if (context.State.PenMode == MixMode.R2_COPYPEN)
        {
            context.Draw(color, (canvas, paint) => runs.ToList().ForEach(run => canvas.DrawRect(run.ToSkia(), paint)));
            return;
        }

        // Where runs overlap, an inversion would undo itself.
        using var all = new SKRegion();
        all.SetRects([.. runs.Select(run => run.ToSkia())]);
        context.Mix(all, new GdiBrush(color));
    }

    private static Point[] Arc(Rectangle bounds, double start, double sweep)
    {
        var (across, down) = ((bounds.Width - 1) / 2.0, (bounds.Height - 1) / 2.0);
        return Trace((Math.Abs(across) + Math.Abs(down)) * sweep, part => (
            bounds.X + (across * (1 + Math.Cos(start + (sweep * part)))),
            bounds.Y + (down * (1 - Math.Sin(start + (sweep * part))))));
    }

    private static Point[] Trace(double length, Func<double, (double X, double Y)> curve)
    {
        const int PixelsInAStep = 4, MostSteps = 1024;
        var steps = (int)Math.Clamp(length / PixelsInAStep, 4, MostSteps);
        return
        [
            .. Enumerable.Range(0, steps + 1).Select(step => curve((double)step / steps))
                .Select(at => new Point((int)Math.Round(at.X), (int)Math.Round(at.Y))),
        ];
    }

    /// <summary>The pen's mark at each pixel of a line, or in one piece where that comes to the same.</summary>
    private static IEnumerable<Rectangle> Runs(Point from, Point to, GdiPen pen)
    {
        var steps = Math.Max(Math.Abs(to.X - from.X), Math.Abs(to.Y - from.Y));
        return steps > 0 && pen.Dashes is [] && (from.X == to.X || from.Y == to.Y)
            ? [Rectangle.Union(Dot(0), Dot(steps - 1))]
            : Enumerable.Range(0, steps).Select(Dot);

        Rectangle Dot(int step) => new(
            from.X + (int)Math.Round((double)(to.X - from.X) * step / steps) - (pen.Width / 2),
            from.Y + (int)Math.Round((double)(to.Y - from.Y) * step / steps) - (pen.Width / 2),
            pen.Width,
            pen.Width);
    }

    /// <summary>
    /// One less than a mode is a truth table of pen and target. This adds a source that changes nothing.
    /// </summary>
    private static RasterOperation OperationOf(MixMode mode)
    {
        var (withoutPen, withPen) = (((int)mode - 1) & 0b11, (((int)mode - 1) >> 2) & 0b11);
        return (RasterOperation)(((withoutPen * 0b0000_0101) | (withPen * 0b0101_0000)) << 16);
    }
}
