using LayoutWeaver.Drawing.Imaging;
using LayoutWeaver.Drawing.Interop;
using LayoutWeaver.Drawing.Pens;
using static LayoutWeaver.Drawing.Interop.BrushStyle;
using static LayoutWeaver.Drawing.Interop.PenStyle;

namespace LayoutWeaver.Drawing.Metafiles.Classic;

/// <summary>
/// A brush as a file describes it. Its colour is a COLORREF, and a pattern is decoded when it is used.
/// </summary>
internal sealed record LogicalBrush(BrushStyle Style, uint Color, int Hatch = 0, Func<GpBitmap>? Pattern = null)
{
    public static LogicalBrush Solid(uint color) => new(BS_SOLID, color);

    public static LogicalBrush Of(Func<GpBitmap> pattern) => new(BS_PATTERN, 0, Pattern: pattern);
}

/// <summary>A pen as a file describes it. Without a width it is one pixel wide, and its dashes are in pixels.</summary>
internal sealed record LogicalPen(PenStyle Style, float Width, LogicalBrush Brush, uint[]? Dashes = null)
{
    public bool IsNull => (Style & PS_STYLE_MASK) == PS_NULL;

    public void Configure(GpPen pen)
    {
        var cap = Width == 0 ? LineCap.Flat : (Style & PS_ENDCAP_MASK) switch
        {
            PS_ENDCAP_SQUARE => LineCap.Square,
            PS_ENDCAP_FLAT => LineCap.Flat,
            _ => LineCap.Round,
        };
        (pen.Start, pen.End, pen.DashCap) = (new(cap), new(cap), cap);
        pen.Join = (Style & PS_JOIN_MASK) switch
        {
            PS_JOIN_BEVEL => LineJoin.Bevel,
            PS_JOIN_MITER => LineJoin.MiterClipped,
            _ => LineJoin.Round,
        };
        pen.Alignment = (Style & PS_STYLE_MASK) == PS_INSIDEFRAME ? PenAlignment.Inset : PenAlignment.Center;
        if (DashesInWidths() is { Length: > 0 } dashes)
        {
            pen.SetDashes(dashes);
        }
    }

    private float[] DashesInWidths() => (Style & PS_STYLE_MASK, Width <= 1) switch
    {
        (PS_DASH, true) => [18, 6],
        (PS_DOT, true) => [3, 3],
        (PS_DASHDOT, true) => [9, 6, 3, 6],
        (PS_DASHDOTDOT, true) => [9, 3, 3, 3, 3, 3],
        (PS_DASH, _) => [3, 1],
        (PS_DOT or PS_ALTERNATE, _) => [1, 1],
        (PS_DASHDOT, _) => [3, 1, 1, 1],
        (PS_DASHDOTDOT, _) => [3, 1, 1, 1, 1, 1],
        (PS_USERSTYLE, _) => [.. (Dashes ?? []).Select(length => Math.Max(length, 1) / Math.Max(Width, 1))],
        _ => [],
    };
}

/// <summary>Its entries are COLORREFs. Every state that has it selected sees them change.</summary>
internal sealed class LogicalPalette
{
    private readonly Dictionary<int, uint> entries = [];

    public uint this[int index] => entries.GetValueOrDefault(index);

    public LogicalPalette Set(int first, uint[] colors)
    {
        for (var i = 0; i < colors.Length; i++)
        {
            entries[first + i] = colors[i];
        }

        return this;
    }
}
