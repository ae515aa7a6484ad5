using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Drawing.Text.Layout;
using LayoutWeaver.Forms.Desktop;

namespace LayoutWeaver.Forms.Controls.Editing;

/// <summary>The lines of a text in one font.</summary>
internal sealed class PlainView(PlainView.Source source) : TextView
{
    private readonly TextLayout layout = new(
        source.Text,
        GdiText.Options(source.Font, new Size(source.Width, 0), source.Flags) with
        {
            CountsFinalBreak = true,
            MeasuresTrailingSpaces = true,
            TabStops = source.Tabs,
        });

    public Source Shown => source;

    public override int LineCount => Math.Max(1, layout.Lines.Count);

    public override int Width => (int)layout.Bounds.Width;

    public override int ScrollUnit => source.Font.Height;

    /// <summary>Centred or right-aligned text that is too long to fit would start left of its box.</summary>
    private int Overhang => source.Flags.HasFlag(DT_WORDBREAK) ? 0 : Math.Max(0, -(int)layout.Bounds.X);

    public override int StartOf(int line) => layout.Lines.ElementAtOrDefault(line)?.Start ?? 0;

    public override int EndOf(int line) => layout.Lines.ElementAtOrDefault(line)?.End ?? 0;

    public override int TopOf(int line) => line * source.Font.Height;

    public override int IndexAt(int line, int x) => layout.Lines.ElementAtOrDefault(line)?.Place()
        .Where(cluster => x - Overhang < cluster.Left + (cluster.Width / 2))
        .Select(cluster => (int?)cluster.Start)
        .FirstOrDefault() ?? LastStopOf(line);

    public override void Draw(DeviceContext context, Point corner, Color color, int selectionStart, int selectionEnd)
    {
        corner.X += Overhang;
        context.DrawLayout(layout, corner, color);
        foreach (var cell in selectionStart < selectionEnd ? layout.CellsOf(selectionStart, selectionEnd) : [])
        {
            var patch = Rectangle.Round(cell).Moved(corner);
            if (patch.IntersectsWith(context.ClipBounds))
            {
                using var selection = context.Nested(patch);
                selection.Fill(patch with { Location = default }, Palette.Highlight);
                selection.DrawLayout(layout, corner.Minus(patch.Location), Palette.HighlightText);
            }
        }
    }

    protected override int LeftOf(int line, int index)
    {
        var text = layout.Lines.ElementAtOrDefault(line);
        var x = text?.Place()
            .Where(cluster => cluster.End > index)
            .Select(cluster => (float?)cluster.Left)
            .FirstOrDefault();
        return text is null ? 0 : (int)(x ?? (text.Location.X + text.Width)) + Overhang;
    }

    /// <summary>All that the lines depend on.</summary>
    public readonly record struct Source(string Text, GdiFont Font, int Width, DrawTextFormat Flags, TabStops Tabs);
}
