using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Drawing.Text;
using LayoutWeaver.Drawing.Text.Fonts;
using LayoutWeaver.Drawing.Text.Layout;
using static LayoutWeaver.Forms.Controls.RichText.RichLine;

namespace LayoutWeaver.Forms.Controls.RichText;

/// <summary>Breaks paragraphs of rich text into lines.</summary>
internal sealed class RichTypesetter(RichDocument document, RichTypesetter.Page page)
{
    private const int DefaultTab = Twips.PerInch / 2, LeastMarkerWidth = Twips.PerInch / 8, LargestEm = 2000;
    private const float ScriptScale = 2 / 3f, SuperscriptRaise = 1 / 3f, SubscriptRaise = -1 / 6f;

    private readonly Dictionary<(string Face, int Em, FontStyles Style), GdiFont> fonts = [];

    public Page Setting => page;

    public static TextLayout Shape(string text, GdiFont font) => new(text, font.Options with { SingleLine = true });

    /// <summary>The lines of the paragraph that starts at an index.</summary>
    public IEnumerable<RichLine> Set(int start)
    {
        var mark = document.MarkAfter(start);
        var (pieces, format) = (Split(start, mark), document[mark].Paragraph);
        var text = WithPictures(document.Text[start..mark], pieces);
        var widths = Measure(text, pieces);
        var final = PieceOf(text.Length, text.Length, document[text.Length == 0 ? mark : mark - 1].Character);
        var (from, firstPiece, isLast) = (0, 0, false);
        while (!isLast)
        {
            var edges = Fill(text, widths, from, format);
            var to = from + edges.Count - 1;
            isLast = to == text.Length && (to == from || text[to - 1] != RichPassage.LineBreak);
            while (firstPiece < pieces.Count && pieces[firstPiece].End <= from)
            {
                firstPiece++;
            }

            var own = pieces.Skip(firstPiece).TakeWhile(piece => piece.Start < to)
                .Select(piece => piece.Within(from, to))
                .ToArray();
            var line = Compose(edges, text.AsSpan(from..to).TrimEnd().Length, own, final, format, (from == 0, isLast));
            line.Start = start + from;
            yield return line;
            from = to;
        }
    }

    /// <summary>A picture's space must count as ink, or it would hang over the edge of the page.</summary>
    private static string WithPictures(string text, List<Piece> pieces)
    {
        const char ObjectReplacement = '\uFFFC';
        var characters = text.ToCharArray();
        pieces.FindAll(piece => piece.Format.Picture is not null)
            .ForEach(piece => characters[piece.Start] = ObjectReplacement);
        return new string(characters);
    }

    private int Pixels(int twips) => Twips.ToPixels(twips, page.Zoom);

    /// <summary>
    /// Cuts a paragraph where its format changes, and around addresses, pictures, tabs and line breaks.
    /// </summary>
    private List<Piece> Split(int start, int end)
    {
        var pieces = new List<Piece>();
        var addresses = new Queue<CharacterRange>(page.DetectsLinks ? RichLinks.Detect(document.Text, start, end) : []);
        for (var from = start; from < end;)
        {
            var hasAddress = addresses.TryPeek(out var address);
            var isAddress = hasAddress && address.First <= from;
            var limit = isAddress ? address.First + address.Length : hasAddress ? address.First : end;
            var to = from + 1;
            while (to < limit && document[to].Character == document[from].Character
                && document[from].Character.Picture is null
                && !char.IsControl(document.Text[to]) && !char.IsControl(document.Text[from]))
            {
                to++;
            }

            var format = document[from].Character;
            pieces.Add(PieceOf(from - start, to - start, isAddress ? format.With(CFE_LINK, true) : format));
            _ = isAddress && to == limit && addresses.TryDequeue(out _);
            from = to;
        }

        return pieces;
    }

    private Piece PieceOf(int start, int end, CharacterFormat format)
    {
        var shift = format.Has(CFE_SUPERSCRIPT) ? SuperscriptRaise : format.Has(CFE_SUBSCRIPT) ? SubscriptRaise : 0;
        var em = Math.Clamp(Pixels((int)(format.Size * (shift == 0 ? 1 : ScriptScale))), 1, LargestEm);
        var style = (format.Has(CFE_BOLD) ? FontStyles.Bold : 0)
            | (format.Has(CFE_ITALIC) ? FontStyles.Italic : 0)
            | (format.Has(CFE_UNDERLINE | CFE_LINK) ? FontStyles.Underline : 0)
            | (format.Has(CFE_STRIKEOUT) ? FontStyles.Strikeout : 0);
        if (!fonts.TryGetValue((format.Face, em, style), out var font))
        {
            font = new GdiFont(new LogFont { FaceName = format.Face, Height = -em, Style = style });
            fonts[(format.Face, em, style)] = font;
        }

        var picture = start < end ? format.Picture?.Size ?? default : default;
        return new Piece(start, end, format, font, Pixels(format.Offset + (int)(format.Size * shift)))
        {
            Picture = new Size(Pixels(picture.Width), Pixels(picture.Height)),
        };
    }

    /// <summary>The advance of each character. A cluster has all of its own on its first.</summary>
    private static float[] Measure(string text, List<Piece> pieces)
    {
        var widths = new float[text.Length];
        foreach (var piece
            in pieces.Where(piece => !piece.Format.Has(CFE_HIDDEN) && !char.IsControl(text[piece.Start])))
        {
            foreach (var cluster
                in Shape(text[piece.Start..piece.End], piece.Font).Lines.SelectMany(line => line.Place()))
            {
                widths[piece.Start + cluster.Start] = piece.Picture.IsEmpty ? cluster.Width : piece.Picture.Width;
            }
        }

        return widths;
    }

    /// <summary>The edges of as many characters as fit on a line.</summary>
    private List<float> Fill(string text, float[] widths, int from, ParagraphFormat format)
    {
        var hanging = format.Numbering == 0 ? format.Hanging : Math.Max(format.Hanging, LeastMarkerWidth);
        var indent = format.Indent + (from == 0 && format.Numbering == 0 ? 0 : hanging);
        List<float> edges = [Math.Max(0, Pixels(indent))];
        var (right, lastBreak) = (page.Width - Pixels(format.RightIndent), from);
        for (var index = from; index < text.Length; index++)
        {
            lastBreak = index > from && BreakRules.AllowsBreak(text[index - 1], text[index], true) ? index : lastBreak;
            var edge = text[index] == '\t' ? TabAfter(edges[^1], format) : edges[^1] + widths[index];
            if (page.Wraps && edge > right && index > from && widths[index] > 0 && !BreakRules.IsSpace(text[index]))
            {
                return edges[..((lastBreak > from ? lastBreak : index) - from + 1)];
            }

            edges.Add(edge);
            if (text[index] == RichPassage.LineBreak)
            {
                break;
            }
        }

        return edges;
    }

    private float TabAfter(float x, ParagraphFormat format)
    {
        var step = Math.Max(1, Pixels(DefaultTab));
        return format.Tabs.Append(format.Indent + format.Hanging).Select(Pixels).Where(stop => stop > x)
            .DefaultIfEmpty((((int)x / step) + 1) * step)
            .Min();
    }

    private RichLine Compose(
        List<float> edges, int inked, Piece[] pieces, Piece mark, ParagraphFormat format, (bool First, bool Last) ends)
    {
        var shown = pieces.Where(piece => !piece.Format.Has(CFE_HIDDEN)).DefaultIfEmpty(mark).ToList();
        var baseline = shown.Max(piece => Math.Max(piece.Font.Ascent, piece.Picture.Height) + Math.Max(0, piece.Raise))
            + (ends.First ? Pixels(format.SpaceBefore) : 0);
        var depth = shown.Max(piece => piece.Font.Descent - Math.Min(0, piece.Raise))
            + (ends.Last ? Pixels(format.SpaceAfter) : 0);
        var slack = Math.Max(0, page.Width - Pixels(format.RightIndent) - (int)MathF.Ceiling(edges[inked]));
        var shift = format.Alignment switch { PFA_RIGHT => slack, PFA_CENTER => slack / 2, _ => 0 };
        return new RichLine([.. edges.Select(edge => edge + shift)], pieces)
        {
            Baseline = baseline,
            Height = Math.Max(1, baseline + depth),
            Extent = (int)MathF.Ceiling(edges[page.Wraps ? inked : ^1]),
            Marker = ends.First && format.Numbering != 0
                ? (Math.Max(0, Pixels(format.Indent)) + shift, shown[0])
                : null,
        };
    }

    /// <summary>All that the lines depend on, besides the document.</summary>
    public readonly record struct Page(int Width, bool Wraps, float Zoom, bool DetectsLinks);
}
