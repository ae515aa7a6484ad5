using System.Numerics;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Pens;
using SkiaSharp;

namespace LayoutWeaver.Drawing.Rendering;

/// <summary>
/// Draws with a pen: pixel by pixel if it is thin, by Skia if Skia has such a pen, or else by its outline.
/// </summary>
internal static class Stroking
{
    // Without antialiasing, GDI+ draws pens up to this many pixels wide as one pixel.
    private const float ThinLimit = 1.5f;

    public static void Stroke(this GpGraphics graphics, GpPen pen, GpPath path)
    {
        var toDevice = graphics.WorldToDevice;
        var scale = (pen.Transform * toDevice).LargestScale();
        var pixels = Math.Abs(pen.Width) * scale;
        if (graphics.Target is VectorTarget vector)
        {
            vector.Stroke(graphics, pen, path);
        }
        else if (!HasOrnament(pen) && !graphics.State.IsAntialiased && pixels <= ThinLimit)
        {
            ThinLines.Draw(graphics, pen, path);
        }
        else if (SkiaHas(pen) && (pixels <= ThinLimit || !ClipsMiter(pen, path)))
        {
            StrokeWithSkia(graphics, pen, path, Math.Max(Math.Abs(pen.Width), 1 / scale), isHairline: pixels <= 1);
        }
        else
        {
            graphics.FillOutline(pen, path);
        }
    }

    public static void FillOutline(this GpGraphics graphics, GpPen pen, GpPath path) =>
        graphics.Fill(pen.Brush, Widener.Widen(path, pen, graphics.WorldToDevice, visible: graphics.VisibleBounds));

    /// <summary>
    /// Whether a width, dashes, one cap and a join describe the stroke, as they do in Skia, PDF and GDI.
    /// </summary>
    public static bool IsPlain(this GpPen pen, GpPath path) => SkiaHas(pen) && !ClipsMiter(pen, path);

    /// <summary>How far the stroke may lie from its path.</summary>
    public static float Reach(this GpPen pen, float width) =>
        width * (pen.Join is LineJoin.Miter or LineJoin.MiterClipped ? pen.MiterLimit : 1);

    /// <summary>Sets a paint to stroke as a plain pen of the given width does.</summary>
    public static void UsePen(this SKPaint paint, GpPen pen, float width)
    {
        using var dashes = pen.Dashes.Length > 0
            ? SKPathEffect.CreateDash(pen.DashIntervals(width), pen.DashOffset * width)
            : null;
        paint.Style = SKPaintStyle.Stroke;
        paint.StrokeWidth = width;
        paint.StrokeMiter = pen.MiterLimit;
        paint.PathEffect = dashes;
        paint.StrokeCap = pen.Start.BaseCap switch
        {
            LineCap.Round => SKStrokeCap.Round,
            LineCap.Square => SKStrokeCap.Square,
            _ => SKStrokeCap.Butt,
        };
        paint.StrokeJoin = pen.Join switch
        {
            LineJoin.Round => SKStrokeJoin.Round,
            LineJoin.Bevel => SKStrokeJoin.Bevel,
            _ => SKStrokeJoin.Miter,
        };
    }

    private static bool HasOrnament(GpPen pen) => pen.Start.Ornament is not null || pen.End.Ornament is not null;

    private static bool SkiaHas(GpPen pen) =>
        !HasOrnament(pen) && pen.Start.BaseCap == pen.End.BaseCap && pen.Start.BaseCap != LineCap.Triangle
        && pen.Compound.Length == 0 && pen.Alignment != PenAlignment.Inset
        && pen.Transform.WithoutTranslation().IsIdentity
        && (pen.Dashes.Length == 0 || (pen.DashCap, pen.Start.BaseCap) == (LineCap.Flat, LineCap.Flat));

    // Whether some corner may pass the limit of a miter that is to be cut off there, where Skia would bevel it.
    private static bool ClipsMiter(GpPen pen, GpPath path)
    {
        if (pen.Join != LineJoin.Miter || path.Count < 3)
        {
            return false;
        }

        var sharpest = (2 / (pen.MiterLimit * pen.MiterLimit)) - 1;
        foreach (var figure in path.Figures())
        {
            var points = path.Points.Slice(figure.First, figure.Count);
            var heading = Vector2.Zero;
            for (var i = 1; i < points.Length + (figure.IsClosed ? 2 : 0); i++)
            {
                var step = points[i % points.Length].ToVector2() - points[(i - 1) % points.Length].ToVector2();
                var next = step == Vector2.Zero ? heading : Vector2.Normalize(step);
                if (heading != Vector2.Zero && Vector2.Dot(heading, next) < sharpest)
                {
                    return true;
                }

                heading = next;
            }
        }

        return false;
    }

    private static void StrokeWithSkia(GpGraphics graphics, GpPen pen, GpPath path, float width, bool isHairline)
    {
        using var outline = path.ToSkia();
        var bounds = RectangleF.Inflate(path.Bounds, pen.Reach(width), pen.Reach(width));
        using var operation = graphics.BeginShape(pen.Brush, bounds, fillsBounds: false);
        operation.Paint.UsePen(pen, width);
        operation.Paint.StrokeWidth = isHairline ? 0 : width;
        operation.Canvas.DrawPath(outline, operation.Paint);
    }
}
