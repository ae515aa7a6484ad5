using System.Collections.Concurrent;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Rendering;
using LayoutWeaver.Drawing.Text.Fonts;
using LayoutWeaver.Drawing.Text.Layout;
using LayoutWeaver.Drawing.Text.Shaping;
using SkiaSharp;

namespace LayoutWeaver.Drawing.Text;

/// <summary>Hands laid-out text to Skia, as glyphs to draw or as outlines.</summary>
internal static class TextPainter
{
    private const float SimulatedSlant = -0.25f;
    private const float OutlineEmSize = 256;

    private static readonly ConditionalWeakTable<Typeface, ConcurrentDictionary<ushort, GpPath>> Outlines = [];

    /// <summary>Draws with the layout's box at the canvas's origin, and clips nothing.</summary>
    public static void Draw(SKCanvas canvas, TextLayout layout, SKPaint paint, TextRenderingHint hint) =>
        Draw(canvas, layout.Ink(), layout.Options.EmSize, paint, hint);

    public static void Draw(
        SKCanvas canvas, (List<Glyph>, List<RectangleF>) ink, float emSize, SKPaint paint, TextRenderingHint hint)
    {
        var (glyphs, strokes) = ink;
        using var blob = CreateBlob(CollectionsMarshal.AsSpan(glyphs), emSize, hint);
        if (blob is not null)
        {
            canvas.DrawText(blob, 0, 0, paint);
        }

        if (strokes.Count > 0)
        {
            DrawStrokes(canvas, strokes, paint, hint);
        }
    }

    public static GpPath Outline(TextLayout layout) => Outline(layout.Ink(), layout.Options.EmSize);

    public static GpPath Outline((List<Glyph>, List<RectangleF>) ink, float emSize)
    {
        var (glyphs, strokes) = ink;
        var path = new GpPath();
        var scale = Matrix3x2.CreateScale(emSize / OutlineEmSize);
        foreach (var glyph in glyphs)
        {
            var outline = Outlines.GetOrCreateValue(glyph.Typeface).GetOrAdd(glyph.Id, ReadOutline, glyph.Typeface);
            path.AddPath(outline.Transformed(scale with { M31 = glyph.X, M32 = glyph.Y }), connect: false);
        }

        foreach (var stroke in strokes)
        {
            var (left, top, right, bottom) = (stroke.Left, stroke.Top, stroke.Right, stroke.Bottom);
            PointF[] corners = [new(left, top), new(right, top), new(right, bottom), new(left, bottom)];
            path.AddClosedFigure(corners, PointType.Line);
        }

        return path;
    }

    private static GpPath ReadOutline(ushort glyph, Typeface typeface)
    {
        using var font = CreateFont(typeface, OutlineEmSize, TextRenderingHint.AntiAlias);
        using var outline = font.GetGlyphPath(glyph);
        var path = new GpPath();
        if (outline is not null)
        {
            path.AddOutline(outline);
        }

        return path;
    }

    private static bool IsSmooth(TextRenderingHint hint) =>
        hint is not (TextRenderingHint.SingleBitPerPixel or TextRenderingHint.SingleBitPerPixelGridFit);

    private static bool FitsGrid(TextRenderingHint hint) =>
        hint is not (TextRenderingHint.SingleBitPerPixel or TextRenderingHint.AntiAlias);

    private static SKTextBlob? CreateBlob(Span<Glyph> glyphs, float emSize, TextRenderingHint hint)
    {
        using var builder = new SKTextBlobBuilder();
        while (!glyphs.IsEmpty)
        {
            var run = TakeRun(ref glyphs);
            using var font = CreateFont(run[0].Typeface, emSize, hint);
            var buffer = builder.AllocateRawPositionedRun(font, run.Length);
            var ids = buffer.Glyphs;
            var positions = buffer.Positions;
            for (var index = 0; index < run.Length; index++)
            {
                ids[index] = run[index].Id;
                positions[index] = new SKPoint(run[index].X, run[index].Y);
            }
        }

        return builder.Build();
    }

    /// <summary>Splits off the leading glyphs that share a typeface.</summary>
    private static Span<Glyph> TakeRun(scoped ref Span<Glyph> glyphs)
    {
        var length = 1;
        while (length < glyphs.Length && glyphs[length].Typeface == glyphs[0].Typeface)
        {
            length++;
        }

        var run = glyphs[..length];
        glyphs = glyphs[length..];
        return run;
    }

    // Smooth text is fitted to the grid vertically only, so that glyphs keep the places that were measured.
    // ClearType is drawn in grey: an image has no subpixel order.
    private static SKFont CreateFont(Typeface typeface, float emSize, TextRenderingHint hint) =>
        new(typeface.Face.Outlines, emSize, typeface.Stretch, typeface.SimulatesItalic ? SimulatedSlant : 0)
        {
            Embolden = typeface.SimulatesBold,
            Edging = IsSmooth(hint) ? SKFontEdging.Antialias : SKFontEdging.Alias,
            Hinting = !FitsGrid(hint) ? SKFontHinting.None : IsSmooth(hint) ? SKFontHinting.Slight : SKFontHinting.Full,
            Subpixel = IsSmooth(hint),
            BaselineSnap = FitsGrid(hint),
            LinearMetrics = true,
        };

    private static void DrawStrokes(SKCanvas canvas, List<RectangleF> strokes, SKPaint paint, TextRenderingHint hint)
    {
        using var strokePaint = paint.Clone();
        var matrix = canvas.TotalMatrix;
        var snaps = (FitsGrid(hint) || !IsSmooth(hint)) && matrix is { SkewX: 0, SkewY: 0, ScaleY: not 0 };
        strokePaint.IsAntialias = IsSmooth(hint) && !snaps;
        foreach (var stroke in strokes)
        {
            // A line thinner than a pixel would blur, or vanish between two rows.
            var pixel = 1 / Math.Abs(matrix.ScaleY);
            var height = snaps ? Math.Max(1, MathF.Round(stroke.Height / pixel)) * pixel : stroke.Height;
            canvas.DrawRect(stroke.X, stroke.Y, stroke.Width, height, strokePaint);
        }
    }
}
