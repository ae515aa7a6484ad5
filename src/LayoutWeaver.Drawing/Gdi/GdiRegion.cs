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

    public static RegionComplexity ComplexityOf(SKRegion region) =>
        region.IsEmpty ? NULLREGION : region.IsRect ? SIMPLEREGION : COMPLEXREGION;

    public override void Dispose()
    {
        base.Dispose();
        pixels.Dispose();
    }
}
