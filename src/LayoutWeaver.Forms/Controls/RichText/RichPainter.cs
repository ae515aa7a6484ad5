using System.Globalization;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Desktop;

namespace LayoutWeaver.Forms.Controls.RichText;

/// <summary>Draws lines of rich text, whose corner lies at a point and whose automatic colour is given.</summary>
internal sealed class RichPainter(DeviceContext context, RichDocument document, Point corner, Color automatic)
{
    private const int Letters = 26;

    private static readonly (int Value, string Digits)[] Roman =
    [
        (1000, "M"), (900, "CM"), (500, "D"), (400, "CD"), (100, "C"), (90, "XC"), (50, "L"), (40, "XL"),
        (10, "X"), (9, "IX"), (5, "V"), (4, "IV"), (1, "I"),
    ];

    public void Draw(RichLine line, int selectionStart, int selectionEnd)
    {
        foreach (var piece in line.Pieces)
        {
            context.Fill(Cells(line, piece.Start, piece.End), piece.Format.BackColor ?? Color.Transparent);
        }

        if (line.Marker is var (left, style))
        {
            DrawText(line, style, MarkerOf(line.Start), left, style.Format.Color ?? automatic);
        }

        DrawPieces(line, null);
        if (Cells(line, selectionStart - line.Start, selectionEnd - line.Start) is { Width: > 0 } selection)
        {
            var saved = context.Save();
            context.IntersectClip(selection);
            context.Fill(selection, Palette.Highlight);
            DrawPieces(line, Palette.HighlightText);
            context.Restore(saved);
        }
    }

    private static string InRoman(int number) =>
        Array.Find(Roman, numeral => numeral.Value <= number) is ( > 0, _) found
        ? found.Digits + InRoman(number - found.Value)
        : "";

    private Rectangle Cells(RichLine line, int start, int end) =>
        Rectangle.FromLTRB(line.LeftOf(start), line.Top, line.LeftOf(end), line.Top + line.Height).Moved(corner);

    private void DrawPieces(RichLine line, Color? color)
    {
        foreach (var piece in line.Pieces.Where(piece => !piece.Format.Has(CFE_HIDDEN)))
        {
            if (piece.Format.Picture is { } picture)
            {
                var top = line.Top + line.Baseline - piece.Picture.Height - piece.Raise;
                picture.Draw(context, new Rectangle(corner.Plus(new(line.LeftOf(piece.Start), top)), piece.Picture));
                continue;
            }

            var text = document.Text[(line.Start + piece.Start)..(line.Start + piece.End)];
            var own = piece.Format.Has(CFE_LINK) ? Palette.Link : piece.Format.Color ?? automatic;
            DrawText(line, piece, char.IsControl(text[0]) ? "" : text, line.LeftOf(piece.Start), color ?? own);
        }
    }

    private void DrawText(RichLine line, RichLine.Piece style, string text, int left, Color color)
    {
        var top = line.Top + line.Baseline - style.Font.Ascent - style.Raise;
        context.DrawLayout(RichTypesetter.Shape(text, style.Font), corner.Plus(new Point(left, top)), color);
    }

    /// <summary>A list counts the paragraphs of its kind that stand one after another.</summary>
    private string MarkerOf(int start)
    {
        var (numbering, number) = (document[document.MarkAfter(start)].Paragraph.Numbering, 1);
        while (numbering != PFN_BULLET && start > 0 && document[start - 1].Paragraph.Numbering == numbering)
        {
            (start, number) = (document.ParagraphStart(start - 1), number + 1);
        }

        return numbering switch
        {
            PFN_ARABIC => number.ToString(CultureInfo.InvariantCulture) + ".",
            PFN_LCLETTER => $"{(char)('a' + ((number - 1) % Letters))}.",
            PFN_UCLETTER => $"{(char)('A' + ((number - 1) % Letters))}.",
            PFN_LCROMAN => InRoman(number).ToLowerInvariant() + ".",
            PFN_UCROMAN => InRoman(number) + ".",
            _ => "•",
        };
    }
}
