using System.Text;
using System.Text.Unicode;
using LayoutWeaver.Drawing.Text;

namespace LayoutWeaver.Forms.Controls.RichText;

/// <summary>The encodings that rich text names by number, or by the character set of a font.</summary>
internal static class CodePages
{
    public const byte SYMBOL_CHARSET = 2;
    public const int Ansi = 1252, Macintosh = 10_000, Pc = 437, PcMultilingual = 850;

    private const int DEFAULT_CHARSET = 1, PC437_CHARSET = 254, OEM_CHARSET = 255;

    public static Encoding Western { get; } = CodePagesEncodingProvider.Instance.GetEncoding(Ansi)!;

    /// <summary>What Windows Forms turns a string into before it streams it in, and back from afterwards.</summary>
    public static Encoding Host { get; } = CodePagesEncodingProvider.Instance.GetEncoding(0) ?? Encoding.UTF8;

    public static bool IsKnown(int charSet) => charSet == DEFAULT_CHARSET || OfCharSet(charSet) != 0;

    /// <summary>Zero stands for the code page of the document.</summary>
    public static int OfCharSet(int charSet) => charSet switch
    {
        PC437_CHARSET => Pc,
        OEM_CHARSET => PcMultilingual,
        _ => CharSets.CodePageOf(charSet) ?? 0,
    };

    /// <summary>The encoding of a code page. One that .NET lacks is read as Western.</summary>
    public static Encoding Find(int codePage) =>
        codePage == Encoding.UTF8.CodePage ? Encoding.UTF8
        : codePage == Encoding.Unicode.CodePage ? Encoding.Unicode
        : (codePage is > 0 and <= ushort.MaxValue ? CodePagesEncodingProvider.Instance.GetEncoding(codePage) : null)
            ?? Western;

    /// <summary>Reads text of no stated encoding: what is not UTF-8 was saved by Windows.</summary>
    public static string Guess(ReadOnlySpan<byte> bytes) =>
        (Utf8.IsValid(bytes) ? Encoding.UTF8 : Western).GetString(bytes).TrimStart('\uFEFF');
}
