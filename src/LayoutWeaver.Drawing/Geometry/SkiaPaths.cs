using System.Numerics;
using System.Runtime.InteropServices;
using SkiaSharp;

namespace LayoutWeaver.Drawing.Geometry;

/// <summary>Converts between GDI+'s paths and Skia's.</summary>
internal static class SkiaPaths
{
    public static SKPath ToSkia(this GpPath path)
    {
        using var builder = new SKPathBuilder();
        builder.FillType = path.FillMode == FillMode.Winding ? SKPathFillType.Winding : SKPathFillType.EvenOdd;
        var points = MemoryMarshal.Cast<PointF, SKPoint>(path.Points);
        var types = path.Types;
        for (var i = 0; i < points.Length; i++)
        {
            switch (types[i] & PointType.SegmentMask)
            {
                case PointType.Start:
                    builder.MoveTo(points[i]);
                    break;
                case PointType.Bezier:
                    builder.CubicTo(points[i], points[i + 1], points[i + 2]);
                    i += 2;
                    break;
                default:
                    builder.LineTo(points[i]);
                    break;
            }

            if (types[i].HasFlag(PointType.Close))
            {
                builder.Close();
            }
        }

        return builder.Detach();
    }

    /// <summary>
    /// Whether filling the path would paint the point's pixel: one on an edge counts on the left and at the top.
    /// </summary>
    public static bool Contains(this GpPath path, PointF point, Matrix3x2 toDevice)
    {
        using var outline = path.Transformed(toDevice).ToSkia();
        var pixel = toDevice.Map(point);
        var (x, y) = (Rectangles.Round(pixel.X), Rectangles.Round(pixel.Y));
        return outline.Contains(x - PixelGrid.TieBreak, y - PixelGrid.TieBreak);
    }

    /// <summary>Appends the figures of a Skia path, such as the outlines of glyphs.</summary>
    public static void AddOutline(this GpPath path, SKPath outline)
    {
        using var iterator = outline.CreateRawIterator();
        Span<SKPoint> buffer = stackalloc SKPoint[4];
        var points = MemoryMarshal.Cast<SKPoint, PointF>(buffer);
        for (var verb = iterator.Next(buffer); verb != SKPathVerb.Done; verb = iterator.Next(buffer))
        {
            switch (verb)
            {
                case SKPathVerb.Move:
                    path.StartFigure();
                    break;
                case SKPathVerb.Line:
                    path.AddLines(points[..2]);
                    break;
                case SKPathVerb.Quad or SKPathVerb.Conic:
                    AddConic(path, points, verb == SKPathVerb.Quad ? 1 : iterator.ConicWeight());
                    break;
                case SKPathVerb.Cubic:
                    path.AddBeziers(points);
                    break;
                default:
                    path.CloseFigure();
                    break;
            }
        }

        path.StartFigure();
    }

    // Exact for a weight of one; for others, the cubic that shares the conic's midpoint and tangents.
    private static void AddConic(GpPath path, ReadOnlySpan<PointF> points, float weight)
    {
        var pull = 4 * weight / (3 * (1 + weight));
        var (from, control, to) = (points[0].ToVector2(), points[1].ToVector2(), points[2].ToVector2());
        path.AddBeziers(points[0], new(from + ((control - from) * pull)), new(to + ((control - to) * pull)), points[2]);
    }
}
