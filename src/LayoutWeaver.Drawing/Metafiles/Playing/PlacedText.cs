using LayoutWeaver.Drawing.Text;
using LayoutWeaver.Drawing.Text.Fonts;
using LayoutWeaver.Drawing.Text.Layout;
using LayoutWeaver.Drawing.Text.Shaping;

namespace LayoutWeaver.Drawing.Metafiles.Playing;

/// <summary>
/// A line whose characters, or glyph indices, each have their own origin. The font is in world units.
/// </summary>
internal sealed record PlacedText(string Codes, bool AreGlyphs, GpFont Font, PointF[] Origins)
{
    /// <summary>The distance from each code to the next, as the font has it.</summary>
    public static float[] Advances(string codes, bool areGlyphs, GpFont font)
    {
        if (areGlyphs)
        {
            var face = font.Typeface.Face;
            var scale = font.Size / face.Description.Metrics.UnitsPerEm;
            return [.. codes.Select(glyph => face.Shaper.GetHorizontalGlyphAdvance(glyph) * scale)];
        }

        var shaped = Shape(codes, font);
        return [.. codes.Select((_, i) => shaped.StartsCluster(i) ? shaped.AdvanceAt(i) * font.Size : 0)];
    }

    /// <summary>The start, and where each of the steps leads.</summary>
    public static PointF[] Walk(PointF start, IEnumerable<SizeF> steps) =>
        [start, .. steps.Select(step => start += step)];

    public (List<Glyph> Glyphs, List<RectangleF> Strokes) Ink()
    {
        if (AreGlyphs)
        {
            return ([.. Codes.Zip(Origins, (id, origin) => new Glyph(Font.Typeface, id, origin.X, origin.Y))], []);
        }

        var (shaped, glyphs) = (Shape(Codes, Font), new List<Glyph>());
        if (shaped.Levels is not null)
        {
            // The origins are in the order of reading, so text that runs both ways is laid out afresh.
            var options = new LayoutOptions(Font.Typeface, Font.Size) { SingleLine = true, Ascent = 0 };
            var line = new TextLayout(Codes, options).Ink().Glyphs;
            return ([.. line.Select(glyph => Move(glyph, Origins[0], 1))], []);
        }

        for (var i = 0; i < Codes.Length; i = shaped.NextCluster(i))
        {
            foreach (var glyph in shaped.GlyphsAt(i))
            {
                glyphs.Add(Move(glyph, Origins[i], Font.Size));
            }
        }

        return (glyphs, []);
    }

    /// <summary>The font's underline and strikeout, for a line that starts at the origin.</summary>
    public static IEnumerable<RectangleF> Decorations(GpFont font, float width)
    {
        var face = font.Typeface.Face.Description;
        (FontStyles Style, Stroke Stroke)[] lines =
            [(FontStyles.Underline, face.Underline), (FontStyles.Strikeout, face.Strikeout)];
        return lines.Where(line => font.Style.HasFlag(line.Style))
            .Select(line => new RectangleF(0, line.Stroke.Top * font.Size, width, line.Stroke.Thickness * font.Size));
    }

    private static ShapedText Shape(string text, GpFont font) =>
        Shaper.Shape(text, font.Typeface, ShapingOptions.None, tracking: 1);

    private static Glyph Move(Glyph glyph, PointF origin, float scale) =>
        glyph with { X = origin.X + (glyph.X * scale), Y = origin.Y + (glyph.Y * scale) };
}
