using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Interop;
using SkiaSharp;
using static LayoutWeaver.Drawing.Interop.RegionComplexity;

namespace LayoutWeaver.Drawing.Gdi;

internal sealed class GdiRegion(SKRegion pixels) : GdiObject
{
    public GdiRegion(Rectangle bounds)
        : this(new SKRegion(Rectangle.Intersect(bounds, Geometry.Rectangles.Infinite).ToSkia()))
    {
    }

    public SKRegion Pixels => pixels;

    public IEnumerable<Rectangle> Rectangles
    {
        get
        {
            using var iterator = pixels.CreateRectIterator();
            while (iterator.Next(out var part))
            {
                yield return part.ToRectangle();
            }
        }
    }

    /// <summary>A rectangle whose corners are quarters of an ellipse of the given size.</summary>
    public static GdiRegion Rounded(Rectangle bounds, Size corner) =>
        Of(path => path.AddRoundRect(bounds.ToSkia(), corner.Width / 2f, corner.Height / 2f));

    public static GdiRegion Polygons(Point[][] figures, PolygonFillMode mode) => Of(path =>
    {
        path.FillType = mode == PolygonFillMode.WINDING ? SKPathFillType.Winding : SKPathFillType.EvenOdd;
        foreach (var corners in figures)
        {
            path.AddPoly(Array.ConvertAll(corners, corner => new SKPoint(corner.X, corner.Y)));
        }
    });

    public static RegionComplexity ComplexityOf(SKRegion region) =>
        region.IsEmpty ? NULLREGION : region.IsRect ? SIMPLEREGION : COMPLEXREGION;

    public override void Dispose()
    {
        base.Dispose();
        pixels.Dispose();
    }

    private static GdiRegion Of(Action<SKPathBuilder> build)
    {
        using var builder = new SKPathBuilder();
        build(builder);
        using var path = builder.Detach();
        var region = new SKRegion();
        region.SetPath(path);
        return new GdiRegion(region);
    }
}
