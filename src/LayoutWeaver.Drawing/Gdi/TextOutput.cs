using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Text.Layout;
using static LayoutWeaver.Drawing.Interop.TextAlignment;

namespace LayoutWeaver.Drawing.Gdi;

/// <summary>Draws and measures one line as TextOut does: at a point, by the context's alignment.</summary>
internal static class TextOutput
{
    private const int TenthsOfADegree = 10;

    /// <summary>With <paramref name="advances"/>, each character starts that far after the one before.</summary>
    public static void TextOut(this DeviceContext context, Point at, string text, int[]? advances = null)
    {
        var (state, font, alignment) = (context.State, context.State.Font, context.State.TextAlignment);
        var width = advances?.Sum() ?? font.WidthOf(text);
        at = alignment.HasFlag(TA_UPDATECP) ? state.PenPosition : at;
        var corner = at.Minus(new Point(
            alignment.HasFlag(TA_CENTER) ? width / 2 : alignment.HasFlag(TA_RIGHT) ? width : 0,
            alignment.HasFlag(TA_BASELINE) ? font.Ascent : alignment.HasFlag(TA_BOTTOM) ? font.Height : 0));
        var degrees = -font.Description.Escapement / TenthsOfADegree;
        if (state.IsTextOpaque && degrees == 0)
        {
            context.Fill(new Rectangle(corner, new Size(width, font.Height)), state.BackColor);
        }

        foreach (var (piece, advance) in advances?.Zip(text, (step, each) => ($"{each}", step)) ?? [(text, width)])
        {
            context.DrawLayout(Layout(font, piece), corner, state.TextColor, degrees);
            corner.X += advance;
        }

        if (alignment.HasFlag(TA_UPDATECP) && !alignment.HasFlag(TA_CENTER))
        {
            state.PenPosition = at with { X = at.X + (alignment.HasFlag(TA_RIGHT) ? -width : width) };
        }
    }

    /// <summary>For each character, the width of the text up to its end.</summary>
    public static int[] Extents(this GdiFont font, string text)
    {
        var (extents, width) = (new int[text.Length], 0f);
        foreach (var cluster in Layout(font, text).Lines.SelectMany(line => line.Place()).OrderBy(each => each.Start))
        {
            width += cluster.Width;
            extents.AsSpan(Math.Min(cluster.Start, text.Length)).Fill((int)MathF.Ceiling(width));
        }

        return extents;
    }

    private static TextLayout Layout(GdiFont font, string text) => new(text, font.Options with { SingleLine = true });
}
