using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Drawing.Text.Layout;
using LayoutWeaver.Forms.Desktop;

namespace LayoutWeaver.Forms.Controls;

/// <summary>The lines that an edit control's text breaks into, and where each character falls.</summary>
internal sealed class EditView(string text, GdiFont font, int width, DrawTextFormat flags)
{
    private readonly TextLayout layout = new(
        text,
        GdiText.Options(font, new Size(width, 0), flags) with
        {
            CountsFinalBreak = true,
            MeasuresTrailingSpaces = true,
        });

    public int LineCount => Math.Max(1, layout.Lines.Count);

    public int Width => (int)layout.Bounds.Width;

    public bool Shows(string otherText, GdiFont otherFont, int otherWidth, DrawTextFormat otherFlags) =>
        (text, font, width, flags) == (otherText, otherFont, otherWidth, otherFlags);

    public int StartOf(int line) => layout.Lines.ElementAtOrDefault(line)?.Start ?? 0;

    public int EndOf(int line) => layout.Lines.ElementAtOrDefault(line)?.End ?? 0;

    public int LineOf(int index) => Math.Max(0, layout.Lines.Count(line => line.Start <= index) - 1);

    public Point PositionOf(int index)
    {
        var line = layout.Lines.ElementAtOrDefault(LineOf(index));
        var x = line?.Place()
            .Where(cluster => cluster.End > index)
            .Select(cluster => (float?)cluster.Left)
            .FirstOrDefault();
        return line is null ? default : new Point((int)(x ?? (line.Location.X + line.Width)), (int)line.Location.Y);
    }

    /// <summary>The boundary between characters that is nearest to a point.</summary>
    public int IndexAt(Point point)
    {
        var line = Math.Clamp(point.Y / font.Height, 0, LineCount - 1);
        return layout.Lines.ElementAtOrDefault(line)?.Place()
            .Where(cluster => point.X < cluster.Left + (cluster.Width / 2))
            .Select(cluster => (int?)cluster.Start)
            .FirstOrDefault() ?? EndOf(line);
    }

    public void Draw(DeviceContext context, Point corner, Color color, int selectionStart, int selectionEnd)
    {
        context.DrawLayout(layout, corner, color);
        foreach (var cell in selectionStart < selectionEnd ? layout.CellsOf(selectionStart, selectionEnd) : [])
        {
            var patch = Rectangle.Round(cell).Moved(corner);
            using var selection = context.Nested(patch);
            selection.Fill(patch with { Location = default }, Palette.Highlight);
            selection.DrawLayout(layout, corner.Minus(patch.Location), Color.White);
        }
    }
}
