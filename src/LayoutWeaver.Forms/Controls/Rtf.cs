using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace LayoutWeaver.Forms.Controls;

/// <summary>Converts between plain text and the Rich Text Format, dropping all formatting.</summary>
internal static partial class Rtf
{
    private static readonly string[] HiddenGroups = ["fonttbl", "colortbl", "stylesheet", "info", "pict"];
    private static readonly Encoding Ansi = CodePagesEncodingProvider.Instance.GetEncoding("windows-1252")!;

    public static string FromText(string text) => @"{\rtf1\ansi " + string.Concat(text.Select(Escape)) + @"\par}";

    public static string ToText(string rtf)
    {
        var text = new StringBuilder();
        var (depth, hiddenFrom) = (0, int.MaxValue);
        foreach (var token in Token().Matches(rtf).Cast<Match>())
        {
            depth += token.Value switch { "{" => 1, "}" => -1, _ => 0 };
            hiddenFrom = depth < hiddenFrom ? int.MaxValue : hiddenFrom;
            if (token.Value == @"\*" || HiddenGroups.Contains(token.Groups["word"].Value))
            {
                hiddenFrom = Math.Min(hiddenFrom, depth);
            }
            else if (depth < hiddenFrom)
            {
                text.Append(Unescape(token.Groups));
            }
        }

        // The mark that ends the last paragraph is no line break.
        return text.ToString(0, text.Length - (text is [.., '\n'] ? 1 : 0));
    }

    private static string Escape(char character) => character switch
    {
        '\n' => @"\par ",
        '\t' => @"\tab ",
        '\\' or '{' or '}' => @"\" + character,
        > '\x7F' => string.Create(CultureInfo.InvariantCulture, $@"\u{(short)character}?"),
        _ => character.ToString(),
    };

    private static string Unescape(GroupCollection token) =>
        token["unicode"].Success ? ((char)int.Parse(token["unicode"].Value, CultureInfo.InvariantCulture)).ToString()
        : token["byte"].Success ? Ansi.GetString(Convert.FromHexString(token["byte"].Value))
        : token["word"].Value switch { "par" or "line" => "\n", "tab" => "\t", _ => token["text"].Value };

    [GeneratedRegex("""
        \\u(?<unicode>-?[0-9]{1,5})\ ?(\\'..|[^\\{}])? | \\'(?<byte>[0-9a-fA-F]{2}) | \\(?<word>[a-zA-Z]+)(-?[0-9]+)?\ ?
        | \\(?<text>[\\{}]) | \\. | [{}] | (?<text>[^\\{}\r\n\0]+)
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Token();
}
