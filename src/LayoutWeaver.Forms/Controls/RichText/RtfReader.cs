using System.Runtime.InteropServices;
using System.Text;
using System.Text.Unicode;
using static LayoutWeaver.Forms.Controls.RichText.RtfTokens;

namespace LayoutWeaver.Forms.Controls.RichText;

/// <summary>Reads RTF in one pass, with no recursion. What it does not know, it skips.</summary>
internal sealed class RtfReader
{
    private const int DeepestGroup = 1000;

    private readonly Stack<Group> outer = [];
    private readonly RtfTables tables = new();
    private readonly StringBuilder text = new();
    private readonly List<TextStyle> styles = [];
    private readonly List<byte> pending = [];
    private readonly CharacterFormat plain;
    private readonly bool isUtf8;
    private Group group;
    private Kind pendingKind;
    private RichPicture picture = new();
    private int toSkip;
    private bool isOptional;

    /// <summary>Where the instruction of the latest field starts in the text.</summary>
    private int instruction;

    private RtfReader(CharacterFormat plain, bool isUtf8)
    {
        (this.plain, this.isUtf8) = (plain, isUtf8);
        group = new Group(new TextStyle(plain, ParagraphFormat.Plain));
    }

    public static bool Recognizes(ReadOnlySpan<byte> bytes) => bytes.StartsWith(@"{\rtf"u8);

    /// <summary>Reads a document, whose text starts in the given format. Returns null if it is malformed.</summary>
    public static RichPassage? Read(byte[] bytes, CharacterFormat initial)
    {
        var (reader, tokens) = (new RtfReader(initial, Utf8.IsValid(bytes)), new RtfTokens(bytes));
        try
        {
            do
            {
                reader.Take(tokens.Next());
            }
            while (reader.outer.Count is > 0 and <= DeepestGroup);
        }
        catch (InvalidDataException)
        {
            return null;
        }

        return Recognizes(bytes) && reader.outer.Count == 0
            ? new RichPassage(reader.text.ToString(), [.. reader.styles], reader.styles.LastOrDefault())
            : null;
    }

    private void Take(Token token)
    {
        if (token.Kind != pendingKind)
        {
            Flush();
        }

        switch (token.Kind)
        {
            case Kind.Open:
                outer.Push(group);
                (toSkip, isOptional) = (0, false);
                break;
            case Kind.Close when outer.TryPop(out var enclosing):
                Leave(enclosing);
                break;
            case var _ when toSkip > 0:
                toSkip--;
                break;
            case Kind.Word when group.Destination == RtfDestination.Picture && token.Name != "*" && !isOptional:
                picture.Take(token.Name, token.Value);
                picture.Append(token.Binary.Span);
                break;
            case Kind.Word when group.Destination != RtfDestination.Nowhere:
                Obey(token.Name, token.Value);
                break;
            case Kind.Literal or Kind.Escaped when group.Destination != RtfDestination.Nowhere:
                pendingKind = token.Kind;
                pending.Add((byte)token.Value!);
                break;
        }
    }

    private void Leave(Group enclosing)
    {
        (var inner, group, toSkip) = (group, enclosing, 0);
        if (inner.Destination == RtfDestination.Numbering)
        {
            Restyle(paragraph: inner.Style.Paragraph);
        }
        else if (inner.Destination == RtfDestination.Fonts && group.Destination != RtfDestination.Fonts)
        {
            Restyle(tables.WithFont(group.Style.Character, group.Font));
        }
        else if (inner.Destination == RtfDestination.Instruction && group.Destination != RtfDestination.Instruction)
        {
            EndInstruction();
        }
        else if ((inner.Destination, group.Destination) is (RtfDestination.Picture, RtfDestination.Text)
            && picture.IsKnown)
        {
            text.Append(' ');
            styles.Add(group.Style.With((CharacterFormat format) => format with { Picture = picture }));
        }
    }

    private void Obey(string word, int? value)
    {
        (var wasOptional, isOptional) = (isOptional, word == "*");
        if (RtfWords.DestinationOf(word, wasOptional) is { } destination)
        {
            group = group with { Destination = destination };
            instruction = destination == RtfDestination.Instruction ? text.Length : instruction;
            picture = destination == RtfDestination.Picture ? new() : picture;
        }
        else if (word == "u")
        {
            Emit(((char)(value ?? 0)).ToString());
            toSkip = group.Substitutes;
        }
        else if (group.Destination == RtfDestination.Fonts)
        {
            tables.DefineFont(word, value ?? 0);
        }
        else if (group.Destination == RtfDestination.Colors)
        {
            tables.DefineColor(word, value ?? 0);
        }
        else if (RtfWords.CharacterOf(word) is { } character)
        {
            Emit(character.ToString());
        }
        else
        {
            Set(word, value);
        }
    }

    private void Set(string word, int? value)
    {
        var (character, paragraph) = group.Style;
        switch (word)
        {
            case "ansicpg" or "mac" or "pc" or "pca":
                tables.CodePage = value ?? word switch
                {
                    "mac" => CodePages.Macintosh,
                    "pc" => CodePages.Pc,
                    _ => CodePages.PcMultilingual,
                };
                break;
            case "deff":
                tables.DefaultFont = value ?? 0;
                break;
            case "uc":
                group = group with { Substitutes = value ?? 1 };
                break;
            case "plain":
                group = group with { Font = null };
                Restyle(tables.WithFont(plain with { Effects = character.Effects & CFE_LINK }, null));
                break;
            case var _ when RtfWords.Numberings.TryGetValue(word, out var numbering):
                Restyle(paragraph: paragraph with { Numbering = numbering });
                break;
            default:
                group = word == "f" ? group with { Font = value } : group;
                Restyle(RtfWords.Apply(character, word, value, tables), RtfWords.Apply(paragraph, word, value));
                break;
        }
    }

    /// <summary>
    /// As on Windows, a hyperlink keeps its instruction as hidden text. Any other field keeps only its result.
    /// </summary>
    private void EndInstruction()
    {
        var start = Math.Min(instruction, text.Length);
        var written = text.ToString(start, text.Length - start).Trim();
        text.Length = start;
        styles.RemoveRange(start, styles.Count - start);
        if (written.StartsWith(RichLinks.Instruction, StringComparison.Ordinal))
        {
            var link = group.Style.Character.With(CFE_LINK, true);
            Restyle(link.With(CFE_HIDDEN, true));
            Emit(written);
            Restyle(link);
        }
    }

    private void Restyle(CharacterFormat? character = null, ParagraphFormat? paragraph = null) => group = group with
    {
        Style = new TextStyle(character ?? group.Style.Character, paragraph ?? group.Style.Paragraph),
    };

    private void Flush()
    {
        if (pending.Count > 0)
        {
            var page = group.Destination == RtfDestination.Fonts ? tables.NameCodePage : tables.CodePageOf(group.Font);
            var encoding = pendingKind == Kind.Literal && isUtf8 ? Encoding.UTF8 : CodePages.Find(page);
            Emit(encoding.GetString(CollectionsMarshal.AsSpan(pending)));
            pending.Clear();
        }
    }

    private void Emit(string characters)
    {
        switch (group.Destination)
        {
            case RtfDestination.Fonts:
                tables.NameFont(characters);
                break;
            case RtfDestination.Colors:
                tables.EndColors(characters);
                break;
            case RtfDestination.Picture:
                picture.Append(characters);
                break;
            case RtfDestination.Text or RtfDestination.Instruction:
                var isSymbol = group.Style.Character.CharSet == CodePages.SYMBOL_CHARSET;
                text.Append(
                    (isSymbol ? characters.Replace('·', '•') : characters).Replace('\n', '\r').Replace('\0', ' '));
                styles.AddRange(Enumerable.Repeat(group.Style, characters.Length));
                break;
        }
    }

    /// <summary>
    /// What a pair of braces saves and restores. Substitutes follow each Unicode escape, for old readers.
    /// </summary>
    private readonly record struct Group(
        TextStyle Style, RtfDestination Destination = RtfDestination.Text, int? Font = null, int Substitutes = 1);
}
