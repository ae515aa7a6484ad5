using System.Text.RegularExpressions;

namespace LayoutWeaver.Forms.Controls.RichText;

/// <summary>Finds the links in rich text: addresses, and runs that are marked as links.</summary>
internal static partial class RichLinks
{
    /// <summary>Starts the hidden text that gives a link its target.</summary>
    public const string Instruction = "HYPERLINK ";

    /// <summary>The addresses in a range of a text.</summary>
    public static IEnumerable<CharacterRange> Detect(string text, int start, int end) =>
        Address().Matches(text[start..end]).Select(match => new CharacterRange(start + match.Index, match.Length));

    /// <summary>The range that names the target of the link around a character, if it is in one.</summary>
    public static CharacterRange? TargetAt(RichDocument document, int index, bool detects)
    {
        if (!IsLink(index))
        {
            return (detects ? Detect(document.Text, document.ParagraphStart(index), document.MarkAfter(index)) : [])
                .Where(range => index >= range.First && index < range.First + range.Length)
                .Select(range => (CharacterRange?)range)
                .FirstOrDefault();
        }

        var (start, end) = (index, index);
        while (start > 0 && IsLink(start - 1) && (IsHidden(start - 1) || !IsHidden(start)))
        {
            start--;
        }

        while (IsLink(end) && (!IsHidden(end) || end == start || IsHidden(end - 1)))
        {
            end++;
        }

        return Target().Match(document.Text[start..end]).Groups[1] is { Success: true } target
            ? new CharacterRange(start + target.Index, target.Length)
            : new CharacterRange(start, end - start);

        bool IsLink(int at) => at < document.Text.Length && document[at].Character.Has(CFE_LINK);

        bool IsHidden(int at) => document[at].Character.Has(CFE_HIDDEN);
    }

    [GeneratedRegex(
        @"\b(?:(?:https?|ftp|file|news|telnet)://|mailto:|www\.)[^\s<>""]*[^\s<>"".,;:!?)']",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Address();

    [GeneratedRegex($"^{Instruction}[^\"]*\"([^\"]+)\"")]
    private static partial Regex Target();
}
