using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Controls.Editing;

namespace LayoutWeaver.Forms.Controls.RichText;

/// <summary>The lines of a rich document. After an edit, only the paragraphs that it touched are set again.</summary>
internal sealed class RichView(RichDocument document) : TextView
{
    /// <summary>Keeps the lines of an absurd document from passing the range of a coordinate.</summary>
    private const int Lowest = int.MaxValue / 2;

    private readonly List<RichLine> lines = [];
    private RichTypesetter? typesetter;
    private int length;
    private int width;

    public override int LineCount => lines.Count;

    public override int Width => width;

    public override int ScrollUnit => 1;

    public RichView Update(RichTypesetter.Page page)
    {
        var changes = document.TakeChanges();
        if (typesetter?.Setting != page)
        {
            typesetter = new RichTypesetter(document, page);
            Reset(typesetter, 0, 0);
        }
        else if (changes is var (head, tail))
        {
            Reset(typesetter, head, tail);
        }

        return this;
    }

    public override int StartOf(int line) => lines[line].Start;

    public override int EndOf(int line) => lines[line].End;

    public override int TopOf(int line) => line < lines.Count ? lines[line].Top : lines[^1].Top + lines[^1].Height;

    public override int IndexAt(int line, int x) => lines[line].Start + lines[line].OffsetAt(x) ?? LastStopOf(line);

    /// <summary>The character that covers a point, if one does.</summary>
    public int? CharacterAt(Point point)
    {
        var line = lines[LineAt(point.Y)];
        return Enumerable.Range(0, point.Y < Height ? line.End - line.Start : 0)
            .Where(offset => point.X >= line.LeftOf(offset) && point.X < line.LeftOf(offset + 1))
            .Select(offset => (int?)line.Start + offset)
            .FirstOrDefault();
    }

    public override void Draw(DeviceContext context, Point corner, Color color, int selectionStart, int selectionEnd)
    {
        var (shown, painter) = (context.ClipBounds, new RichPainter(context, document, corner, color));
        for (var line = LineAt(shown.Top - corner.Y); line <= LineAt(shown.Bottom - corner.Y); line++)
        {
            painter.Draw(lines[line], selectionStart, selectionEnd);
        }
    }

    protected override int LeftOf(int line, int index) => lines[line].LeftOf(index - lines[line].Start);

    /// <summary>
    /// Sets again all but the paragraphs that lie within the given number of characters of either end.
    /// </summary>
    private void Reset(RichTypesetter setter, int head, int tail)
    {
        var growth = document.Text.Length - length;
        var (start, mark) = (document.ParagraphStart(head), document.MarkAfter(document.Text.Length - tail));
        var (first, next) = lines.Count == 0 ? (0, 0) : (LineOf(start), LineOf(mark - growth) + 1);
        var fresh = new List<RichLine>();
        for (var index = start; index <= mark; index = document.MarkAfter(index) + 1)
        {
            fresh.AddRange(setter.Set(index));
        }

        var losesWidest = lines[first..next].Any(line => line.Extent == width);
        lines.RemoveRange(first, next - first);
        lines.InsertRange(first, fresh);
        for (var index = first; index < lines.Count; index++)
        {
            lines[index].Start += index < first + fresh.Count ? 0 : growth;
            lines[index].Top = index == 0 ? 0 : Math.Min(lines[index - 1].Top + lines[index - 1].Height, Lowest);
        }

        width = losesWidest ? lines.Max(line => line.Extent) : Math.Max(width, fresh.Max(line => line.Extent));
        length = document.Text.Length;
    }
}
