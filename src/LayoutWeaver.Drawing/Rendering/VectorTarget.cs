using System.Numerics;
using LayoutWeaver.Drawing.Brushes;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Imaging;
using LayoutWeaver.Drawing.Pens;
using SkiaSharp;

namespace LayoutWeaver.Drawing.Rendering;

/// <summary>
/// A target that has no pixels and keeps each operation as a shape: a page of a printer, or a metafile. Shapes come in
/// world coordinates, with the Graphics whose state applies to them.
/// </summary>
internal abstract class VectorTarget : RenderTarget
{
    private static readonly SKBitmap NoPixels = new();

    public sealed override SKBitmap Pixels => NoPixels;

    public abstract void Clear(GpGraphics graphics, uint color);

    public abstract void Fill(GpGraphics graphics, GpBrush brush, GpPath path);

    public abstract void Stroke(GpGraphics graphics, GpPen pen, GpPath path);

    /// <summary>
    /// Takes whatever <paramref name="draw"/> paints with the brush, within <paramref name="bounds"/>.
    /// </summary>
    public abstract void Paint(GpGraphics graphics, GpBrush brush, RectangleF bounds, Action<SKCanvas, SKPaint> draw);

    /// <summary>Draws part of an image, in its pixels, on the parallelogram with these three corners.</summary>
    public void DrawImage(
        GpGraphics graphics, GpBitmap image, RectangleF from, ReadOnlySpan<PointF> to, GpImageAttributes? attributes)
    {
        var toWorld = from.Width == 0 || from.Height == 0 ? default : Transforms.Mapping(from, to);
        if (!toWorld.IsInvertible())
        {
            return;
        }

        from = from.Normalized();
        var adjustment = attributes?.For(ColorAdjustType.Bitmap);
        var inside = RectangleF.Intersect(from, image.Bounds);
        var overhangs = !((RectangleF)image.Bounds).Contains(from);
        if (overhangs && attributes is { WrapMode: not WrapMode.Clamp and var wrapMode })
        {
            using var tiles = GpTextureBrush.Of(image, image.Bounds, wrapMode, adjustment);
            tiles.Transform = toWorld;
            Fill(graphics, tiles, new GpPath().AddRectangle(from).Transformed(toWorld));
            return;
        }

        if (overhangs && attributes is { OutsideColor: not 0 and var color })
        {
            var margin = new GpPath().AddRectangle(from).AddRectangle(inside);
            Fill(graphics, new GpSolidBrush(color), margin.Transformed(toWorld));
        }

        if (Rectangle.Intersect(inside.RoundedOut(), image.Bounds) is var area && area.HasArea())
        {
            using var part = GpTextureBrush.Of(image, area, WrapMode.Clamp, adjustment);
            inside.Offset(-area.X, -area.Y);
            Place(graphics, part.Image, inside, Matrix3x2.CreateTranslation(area.X, area.Y) * toWorld);
        }
    }

    /// <summary>Draws the part <paramref name="shown"/> of an image that has less than a pixel more to it.</summary>
    protected abstract void Place(GpGraphics graphics, GpBitmap image, RectangleF shown, Matrix3x2 toWorld);

    /// <summary>
    /// A paint for a canvas in world coordinates. A brush that is made of pixels gets <paramref name="scale"/> of them
    /// for each of the device's.
    /// </summary>
    protected static SKPaint CreatePaint(GpGraphics graphics, GpBrush brush, RectangleF bounds, float scale)
    {
        var paint = new SKPaint { IsAntialias = true, Color = brush is GpSolidBrush solid ? solid.Color : Argb.Opaque };
        if (brush is not GpSolidBrush)
        {
            var toPixels = graphics.WorldToDevice * Matrix3x2.CreateScale(scale);
            var area = toPixels.MapBounds(RectangleF.Intersect(bounds, graphics.VisibleBounds)).RoundedOut();
            using var shader = brush.CreateShader(
                new(toPixels, toPixels.Inverse(), 0, area, FillsBounds: false, default, graphics.State.Filter));
            paint.Shader = shader;
        }

        return paint;
    }
}
