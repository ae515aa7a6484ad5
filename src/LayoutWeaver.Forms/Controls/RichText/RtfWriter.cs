using System.Text;
using static System.FormattableString;

namespace LayoutWeaver.Forms.Controls.RichText;

/// <summary>Writes rich text as RTF, all in ASCII and laid out much as Windows does.</summary>
internal sealed class RtfWriter
{
    private readonly StringBuilder body = new();
    private readonly List<(string Face, byte CharSet)> fonts = [];
    private readonly List<Color> colors = [];
    private CharacterFormat? current;
    private bool needsSpace;

    /// <summary>Writes a range. Only a whole document has its final mark.</summary>
    public static string Write(RichDocument document, int start, int end, bool isWhole)
    {
        var writer = new RtfWriter();
        ParagraphFormat? previous = null;
        for (var index = start; index < end || (isWhole && index == end); index++)
        {
            var mark = document.MarkAfter(index);
            var format = document[mark].Paragraph;
            writer.Word(format == previous ? "" : Describe(previous = format));
            writer.WriteText(document, index, Math.Min(mark, end));
            if (mark < end || isWhole)
            {
                writer.Use(document[mark].Character.With(CFE_LINK, false));
                writer.Word(@"\par");
                writer.Raw("\r\n");
            }

            index = mark;
        }

        return writer.Head() + writer.body + "}\r\n";
    }

    private static string Describe(ParagraphFormat format)
    {
        var numbering = RtfWords.Numberings.FirstOrDefault(pair => pair.Value == format.Numbering).Key;
        var alignment = RtfWords.Alignments.First(pair => pair.Value == format.Alignment).Key;
        return @"\pard"
            + (numbering is null ? ""
                : format.Numbering == PFN_BULLET ? $@"{{\*\pn\{numbering}{{\pntxtb\bullet}}}}"
                : $@"{{\*\pn\pnlvlbody\pnstart1\{numbering}{{\pntxta.}}}}")
            + Length("fi", -format.Hanging) + Length("li", format.Indent + format.Hanging)
            + Length("ri", format.RightIndent) + Length("sb", format.SpaceBefore) + Length("sa", format.SpaceAfter)
            + (format.Alignment == PFA_LEFT ? "" : $@"\{alignment}")
            + string.Concat(format.Tabs.Select(stop => Invariant($@"\tx{stop}")));

        static string Length(string word, int twips) => twips == 0 ? "" : Invariant($@"\{word}{twips}");
    }

    private static string Escape(string text) => string.Concat(text.Select(character => character switch
    {
        '\\' or '{' or '}' => $@"\{character}",
        '\t' => @"\tab ",
        RichPassage.LineBreak => @"\line ",
        >= ' ' and <= '~' => character.ToString(),
        _ => Invariant($@"\u{(short)character}?"),
    }));

    private static int Place<T>(List<T> table, T entry)
    {
        if (!table.Contains(entry))
        {
            table.Add(entry);
        }

        return table.IndexOf(entry);
    }

    private string Head()
    {
        var faces = fonts.Select((font, index) =>
            Invariant($@"{{\f{index}\fnil\fcharset{font.CharSet} {Escape(font.Face)};}}"));
        var inks = colors.Select(color => Invariant($@"\red{color.R}\green{color.G}\blue{color.B};"));
        return $@"{{\rtf1\ansi\ansicpg1252\deff0{{\fonttbl{string.Concat(faces)}}}" + "\r\n"
            + (colors.Count == 0 ? "" : $@"{{\colortbl ;{string.Concat(inks)}}}" + "\r\n")
            + @"\viewkind4\uc1";
    }

    private void WriteText(RichDocument document, int start, int end)
    {
        while (start < end)
        {
            var format = document[start].Character;
            var next = document.RunEnd(start, end);
            if (format.Has(CFE_LINK) && format.Has(CFE_HIDDEN))
            {
                var (before, last) = (current, next);
                while (last < end && document[last].Character is var shown && shown.Has(CFE_LINK)
                    && !shown.Has(CFE_HIDDEN))
                {
                    last++;
                }

                Raw($@"{{\field{{\*\fldinst{{{Escape(document.Text[start..next])}}}}}{{\fldrslt{{");
                WriteText(document, next, last);
                Raw("}}}");
                (current, next) = (before, last);
            }
            else
            {
                Use(format);
                Raw(format.Picture is { } picture
                    ? string.Concat(Enumerable.Repeat(picture.ToRtf(), next - start))
                    : (needsSpace ? " " : "") + Escape(document.Text[start..next]));
            }

            start = next;
        }
    }

    /// <summary>Writes the words that turn the present format into another.</summary>
    private void Use(CharacterFormat format)
    {
        var old = current ?? new CharacterFormat("", 0);
        Word(format.Color == old.Color ? "" : Invariant($@"\cf{Number(format.Color)}"));
        Word(format.BackColor == old.BackColor ? "" : Invariant($@"\highlight{Number(format.BackColor)}"));
        foreach (var (word, effect) in RtfWords.Effects.OrderBy(pair => format.Has(pair.Value)))
        {
            Word(format.Has(effect) == old.Has(effect) ? ""
                : format.Has(effect) ? $@"\{word}"
                : effect is CFE_SUBSCRIPT or CFE_SUPERSCRIPT ? @"\nosupersub"
                : effect == CFE_UNDERLINE ? @"\ulnone"
                : $@"\{word}0");
        }

        var raise = Math.Abs(format.Offset) / Twips.PerHalfPoint;
        Word(format.Offset == old.Offset ? "" : Invariant($@"\{(format.Offset < 0 ? "dn" : "up")}{raise}"));
        var font = Place(fonts, (format.Face, format.CharSet));
        Word((format.Face, format.CharSet) == (old.Face, old.CharSet) ? "" : Invariant($@"\f{font}"));
        var size = (format.Size + (Twips.PerHalfPoint / 2)) / Twips.PerHalfPoint;
        Word(format.Size == old.Size ? "" : Invariant($@"\fs{size}"));
        current = format;

        int Number(Color? color) => color is { } chosen ? Place(colors, chosen) + 1 : 0;
    }

    private void Word(string words)
    {
        body.Append(words);
        needsSpace = words.Length == 0 ? needsSpace : words[^1] != '}';
    }

    private void Raw(string text)
    {
        body.Append(text);
        needsSpace = false;
    }
}
