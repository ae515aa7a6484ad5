using LayoutWeaver.Drawing.Geometry;

namespace LayoutWeaver.Drawing.Metafiles.Classic;

/// <summary>The shapes of GDI that GDI+ has no name for.</summary>
internal static class GdiShapes
{
    public static GpPath RoundedRectangle(RectangleF box, SizeF corner)
    {
        box = box.Normalized();
        var size =
            new SizeF(Math.Min(Math.Abs(corner.Width), box.Width), Math.Min(Math.Abs(corner.Height), box.Height));
        var (right, bottom) = (box.Right - size.Width, box.Bottom - size.Height);
        return size.Width == 0 || size.Height == 0 ? new GpPath().AddFrame(box) : new GpPath()
            .AddArc(new(box.Location, size), 180, 90)
            .AddArc(new(new(right, box.Y), size), 270, 90)
            .AddArc(new(new(right, bottom), size), 0, 90)
            .AddArc(new(new(box.X, bottom), size), 90, 90);
    }

    /// <summary>Open figures with so many points each.</summary>
    public static GpPath Figures(IEnumerable<int> counts, Func<int, PointF[]> readPoints)
    {
        var path = new GpPath();
        foreach (var count in counts.Where(count => count != 0))
        {
            path.AddLines(readPoints(count)).StartFigure();
        }

        return path;
    }

    public static GpPath Region(IEnumerable<RectangleF> rectangles) =>
        rectangles.Aggregate(new GpPath(FillMode.Winding), PathShapes.AddRectangle);
}
