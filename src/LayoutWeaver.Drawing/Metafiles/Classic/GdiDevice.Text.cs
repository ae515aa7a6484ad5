using System.Numerics;
using LayoutWeaver.Drawing.Brushes;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Imaging;
using LayoutWeaver.Drawing.Interop;
using LayoutWeaver.Drawing.Metafiles.Playing;
using LayoutWeaver.Drawing.Rendering;
using LayoutWeaver.Drawing.Text;
using LayoutWeaver.Drawing.Text.Fonts;
using static LayoutWeaver.Drawing.Interop.TextAlignment;
using static LayoutWeaver.Drawing.Interop.TextOutOptions;

namespace LayoutWeaver.Drawing.Metafiles.Classic;

internal sealed partial class GdiDevice
{
    /// <summary>Has letters and spaces about as often as the average by which a LOGFONT gives a width.</summary>
    private const string AverageText = "the quick brown fox jumps over the lazy dog";
    private const float TenthsPerDegree = 10;

    /// <summary>ExtTextOut. The steps from each character to the next are the font's own if none are given.</summary>
    public void DrawText(PointF at, string codes, SizeF[]? steps, TextOutOptions options = 0, RectangleF box = default)
    {
        if (options.HasFlag(ETO_OPAQUE) && !isInPath)
        {
            Fill(new GpPath().AddRectangle(box.Normalized()), LogicalBrush.Solid(State.BackColor), Mixing.PatternCopy);
        }

        var clip = State.Clip;
        try
        {
            if (options.HasFlag(ETO_CLIPPED))
            {
                Clip(Area.Of(box), CombineMode.Intersect);
            }

            if (codes.Length > 0)
            {
                DrawLine(State.TextAlignment.HasFlag(TA_UPDATECP) ? State.Position : at, codes, steps, options);
            }
        }
        finally
        {
            State.Clip = clip;
        }
    }

    private void DrawLine(PointF at, string codes, SizeF[]? steps, TextOutOptions options)
    {
        var (description, font) = (State.Font, State.Font.Resolve(FontCatalog.Shared));
        (codes, var areGlyphs) = options.HasFlag(ETO_GLYPH_INDEX)
            ? GlyphIndices.Resolve(codes, font, description.FaceName, playback)
            : (CharacterSets.FromSymbols(codes, description.FaceName, font), false);

        // Text is set in a space of its own, where glyphs have their natural shape and the baseline is the x axis.
        var page = Vector2.Abs(State.PageScale);
        var stretch = description.Width == 0
            ? page.Y / page.X
            : Math.Abs((float)description.Width) / PlacedText.Advances(AverageText, false, font).Average();
        var origins = PlacedText.Walk(
            default,
            steps?.Select(step => new SizeF(step.Width / stretch, -step.Height))
                ?? PlacedText.Advances(codes, areGlyphs, font).Select((advance, i) =>
                    new SizeF(
                        advance + ((State.CharacterExtra + (codes[i] == ' ' ? State.BreakExtra : 0)) / stretch), 0)));
        var metrics = font.Typeface.Metrics;
        var cell = new RectangleF(
            0, -metrics.Scale(metrics.Ascent, font.Size), origins[^1].X, metrics.Scale(metrics.CellHeight, font.Size));
        var toLogical = Matrix3x2.CreateTranslation(-Anchor(cell))
            * Matrix3x2.CreateScale(stretch, 1) * Orientation(page).Shifted(at.X, at.Y);
        if (State.TextAlignment.HasFlag(TA_UPDATECP) && !State.TextAlignment.HasFlag(TA_CENTER))
        {
            State.Position = toLogical.Map(State.TextAlignment.HasFlag(TA_RIGHT) ? default : origins[^1])
                + new SizeF(at.ToVector2() - toLogical.Map(new PointF(Anchor(cell).X, 0)).ToVector2());
        }

        Paint(new PlacedText(codes, areGlyphs, font, origins[..^1]), cell, toLogical);
    }

    private void Paint(PlacedText text, RectangleF cell, Matrix3x2 toLogical)
    {
        if (isInPath)
        {
            Stroke(TextPainter.Outline(text.Ink(), text.Font.Size).Transformed(toLogical));
            return;
        }

        var graphics = Begin(toLogical);
        if (State.BackMode == BackgroundMode.OPAQUE)
        {
            graphics.Fill(Solid(State.BackColor, ColorAdjustType.Brush), cell);
        }

        var ink = Solid(State.TextColor, ColorAdjustType.Text);
        graphics.DrawText(ink, text);
        graphics.State.Smoothing = SmoothingMode.AntiAlias;
        graphics.Fill(ink, [.. PlacedText.Decorations(text.Font, cell.Width)]);

        GpSolidBrush Solid(uint color, ColorAdjustType use) => new(playback.Recolor(State.ColorOf(color), use));
    }

    /// <summary>The point of the cell that the text is placed by.</summary>
    private Vector2 Anchor(RectangleF cell)
    {
        var alignment = State.TextAlignment;
        return new(
            alignment.HasFlag(TA_CENTER) ? cell.Width / 2 : alignment.HasFlag(TA_RIGHT) ? cell.Width : 0,
            alignment.HasFlag(TA_BASELINE) ? 0 : alignment.HasFlag(TA_BOTTOM) ? cell.Bottom : cell.Top);
    }

    /// <summary>Keeps text readable however the axes point. Flipping one of them reverses the escapement.</summary>
    private Matrix3x2 Orientation(Vector2 page)
    {
        var flipsX = State.PageScale.X < 0;
        var flipsY = flipsX != State.LogicalToPixels.GetDeterminant() < 0;
        return Matrix3x2.CreateScale(page)
            * Transforms.Rotation(State.Font.Escapement / (flipsX == flipsY ? -TenthsPerDegree : TenthsPerDegree))
            * Matrix3x2.CreateScale(new Vector2(flipsX ? -1 : 1, flipsY ? -1 : 1) / page);
    }
}
