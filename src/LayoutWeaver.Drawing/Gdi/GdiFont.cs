using LayoutWeaver.Drawing.Text;
using LayoutWeaver.Drawing.Text.Fonts;
using LayoutWeaver.Drawing.Text.Layout;

namespace LayoutWeaver.Drawing.Gdi;

/// <summary>A font at a size in pixels, with the whole-pixel metrics that GDI reports.</summary>
internal sealed class GdiFont : GdiObject
{
    private const int TabColumns = 8;

    public GdiFont(LogFont description)
    {
        var font = description.Resolve(FontCatalog.Shared);
        Description = description;
        (Ascent, Descent) = font.Typeface.CellInPixels((int)font.Size);
        AverageWidth = Math.Max(1, (int)MathF.Round(font.Typeface.LetterWidth * font.Size));
        Options = new LayoutOptions(font.Typeface, font.Size)
        {
            Ascent = Ascent,
            Descent = Descent,
            LineSpacing = Height,
            SnapsToPixels = true,
            MeasuresTrailingSpaces = true,
            Decorations = font.Style,
        };
    }

    public LogFont Description { get; }

    public int Ascent { get; }

    public int Descent { get; }

    public int Height => Ascent + Descent;

    public int AverageWidth { get; }

    /// <summary>Lays text out in this font with no wrapping, trimming or alignment.</summary>
    public LayoutOptions Options { get; }

    public TabStops TabStops => TabStops.Every(TabColumns * AverageWidth);

    public int WidthOf(string text) =>
        (int)MathF.Ceiling(new TextLayout(text, Options with { SingleLine = true }).Bounds.Width);
}
