using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Interop;
using SkiaSharp;
using static LayoutWeaver.Drawing.Interop.RasterOperation;

namespace LayoutWeaver.Drawing.Gdi;

/// <summary>The figures that GDI's functions and the theme are drawn with.</summary>
internal static class Shapes
{
    public static void Fill(this DeviceContext context, Rectangle bounds, Color color)
    {
        if (bounds.HasArea())
        {
            context.Draw(color, (canvas, paint) => canvas.DrawRect(bounds.ToSkia(), paint));
        }
    }

    public static void Fill(this DeviceContext context, Rectangle bounds, GdiBrush brush)
    {
        if (brush.IsSolid)
        {
            context.Fill(bounds, brush == StockObjects.ContextBrush ? context.State.BrushColor : brush.Color);
            return;
        }

        using var area = new GdiRegion(bounds);
        context.Combine(area.Pixels, brush, PATCOPY);
    }

    /// <summary>Applies a raster operation of a brush to a region in logical coordinates.</summary>
    public static void Combine(this DeviceContext context, SKRegion region, GdiBrush brush, RasterOperation operation)
    {
        var own = context.Select(brush)!;
        try
        {
            using var parts = region.CreateRectIterator();
            while (parts.Next(out var part))
            {
                context.Blit(part.ToRectangle(), null, default, operation);
            }
        }
        finally
        {
            context.Select(own);
        }
    }

    /// <summary>Fills a region in logical coordinates.</summary>
    public static void Fill(this DeviceContext context, SKRegion region, GdiBrush brush)
    {
        using var parts = region.CreateRectIterator();
        while (parts.Next(out var part))
        {
            context.Fill(part.ToRectangle(), brush);
        }
    }

    /// <summary>Draws a border just inside a region.</summary>
    public static void Outline(this DeviceContext context, SKRegion region, GdiBrush brush, Size thickness)
    {
        using var inside = new SKRegion(region);
        var (x, y) = (thickness.Width, thickness.Height);
        foreach (var shift in (Point[])[new(x, 0), new(-x, 0), new(0, y), new(0, -y)])
        {
            using var moved = new SKRegion(region);
            moved.Translate(shift.X, shift.Y);
            inside.Op(moved, SKRegionOperation.Intersect);
        }

        inside.Op(region, SKRegionOperation.ReverseDifference);
        context.Fill(inside, brush);
    }

    /// <summary>Draws a border just inside a rectangle.</summary>
    public static void Outline(this DeviceContext context, Rectangle bounds, Color color, int width = 1) =>
        context.Draw(color, (canvas, paint) =>
        {
            canvas.ClipRect(bounds.Inset(width).ToSkia(), SKClipOperation.Difference);
            canvas.DrawRect(bounds.ToSkia(), paint);
        });

    public static void Box(this DeviceContext context, Rectangle bounds, Color fill, Color border, int width = 1)
    {
        context.Fill(bounds, fill);
        context.Outline(bounds, border, width);
    }

    public static void Ellipse(this DeviceContext context, RectangleF bounds, Color color, float border = 0) =>
        context.Draw(color, (canvas, paint) =>
        {
            (paint.IsAntialias, paint.IsStroke, paint.StrokeWidth) = (true, border > 0, border);
            canvas.DrawOval(RectangleF.Inflate(bounds, -border / 2, -border / 2).ToSkia(), paint);
        });

    /// <summary>Strokes a smooth line through points, or with no width fills the polygon that they make.</summary>
    public static void Figure(this DeviceContext context, SKPoint[] points, Color color, float width, bool isSmooth) =>
        context.Draw(color, (canvas, paint) =>
        {
            using var builder = new SKPathBuilder();
            builder.AddPoly(points, close: width == 0);
            using var path = builder.Detach();
            (paint.IsAntialias, paint.IsStroke, paint.StrokeWidth) = (isSmooth, width > 0, width);
            canvas.DrawPath(path, paint);
        });

    /// <summary>Blends a picture, scaled to fill a rectangle.</summary>
    public static void Picture(this DeviceContext context, SKBitmap picture, Rectangle bounds, byte opacity = 255) =>
        context.Draw(Color.FromArgb(opacity, Color.Black), (canvas, paint) =>
        {
            using var pixels = picture.PeekPixels();
            using var image = SKImage.FromPixels(pixels);
            canvas.DrawImage(image, bounds.ToSkia(), new SKSamplingOptions(SKFilterMode.Linear), paint);
        });

    /// <summary>The dotted outline that marks the keyboard focus.</summary>
    public static void FocusRectangle(this DeviceContext context, Rectangle bounds, Color color) =>
        context.Draw(color, (canvas, paint) =>
        {
            using var dots = SKPathEffect.CreateDash([1, 1], 0.5f);
            (paint.IsStroke, paint.StrokeWidth, paint.PathEffect) = (true, 1, dots);
            canvas.DrawRect(RectangleF.Inflate(bounds, -0.5f, -0.5f).ToSkia(), paint);
        });
}
