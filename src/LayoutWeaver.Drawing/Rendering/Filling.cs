using System.Numerics;
using LayoutWeaver.Drawing.Brushes;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Imaging;
using SkiaSharp;

namespace LayoutWeaver.Drawing.Rendering;

internal static class Filling
{
    public static void Clear(this GpGraphics graphics, uint color)
    {
        if (graphics.Target is VectorTarget vector)
        {
            vector.Clear(graphics, color);
            return;
        }

        using var operation = graphics.Begin(Matrix3x2.Identity, Rectangles.Infinite, null, antialias: false);
        operation.Canvas.DrawColor(
            graphics.Target.IsOpaque ? Argb.Premultiply(color) | Argb.Opaque : color, SKBlendMode.Src);
    }

    public static void Fill(this GpGraphics graphics, GpBrush brush, RectangleF rectangle)
    {
        if (graphics.Target is VectorTarget vector)
        {
            vector.Fill(graphics, brush, new GpPath().AddRectangle(rectangle));
        }
        else if (!rectangle.IsEmpty)
        {
            using var operation = graphics.BeginShape(brush, rectangle, fillsBounds: true);
            operation.Canvas.DrawRect(rectangle.ToSkia(), operation.Paint);
        }
    }

    public static void Fill(this GpGraphics graphics, GpBrush brush, ReadOnlySpan<RectangleF> rectangles)
    {
        foreach (var rectangle in rectangles)
        {
            graphics.Fill(brush, rectangle);
        }
    }

    public static void Fill(this GpGraphics graphics, GpBrush brush, GpPath path)
    {
        if (graphics.Target is VectorTarget vector)
        {
            vector.Fill(graphics, brush, path);
            return;
        }

        using var outline = path.ToSkia();
        using var operation = graphics.BeginShape(brush, path.Bounds, fillsBounds: true);
        operation.Canvas.DrawPath(outline, operation.Paint);
    }

    /// <summary>A region is whole pixels, so it is never antialiased.</summary>
    public static void Fill(this GpGraphics graphics, GpBrush brush, Area area)
    {
        if (graphics.Target is VectorTarget vector)
        {
            vector.Fill(graphics, brush, area.Outline());
            return;
        }

        var shift = graphics.State.CenterOffset - PixelGrid.CenterOffset;
        using var pixels = area.Rasterize(
            graphics.WorldToPixels.Shifted(shift, shift), graphics.Canvas.VisibleBounds(graphics.State));
        using var operation = graphics.Begin(Matrix3x2.Identity, pixels.Bounds.ToRectangle(), brush, antialias: false);
        operation.Canvas.DrawRegion(pixels, operation.Paint);
    }

    /// <summary>
    /// Starts an operation in world coordinates, on the pixel grid and with the smoothing of the state.
    /// </summary>
    public static DrawOperation BeginShape(this GpGraphics graphics, GpBrush brush, RectangleF bounds, bool fillsBounds)
    {
        var state = graphics.State;
        var offset = state.CenterOffset + (state.IsAntialiased ? 0 : PixelGrid.TieBreak);
        var toPixels = graphics.WorldToPixels.Shifted(offset, offset);
        return graphics.Begin(toPixels, toPixels.MapBounds(bounds), brush, state.IsAntialiased, fillsBounds);
    }
}
