using System.Text;
using System.Text.Unicode;

namespace LayoutWeaver.Forms.Controls.RichText;

/// <summary>The encodings that rich text names by number, or by the character set of a font.</summary>
internal static class CodePages
{
    public const byte SYMBOL_CHARSET = 2;
    public const int Ansi = 1252, Macintosh = 10_000, Pc = 437, PcMultilingual = 850;

    /// <summary>Zero stands for the code page of the document.</summary>
    private static readonly Dictionary<int, int> ByCharSet = new()
    {
        [0] = Ansi,
        [1] = 0,
        [SYMBOL_CHARSET] = Ansi,
        [77] = Macintosh,
        [128] = 932,
        [129] = 949,
        [130] = 1361,
        [134] = 936,
        [136] = 950,
        [161] = 1253,
        [162] = 1254,
        [163] = 1258,
        [177] = 1255,
        [178] = 1256,
        [186] = 1257,
        [204] = 1251,
        [222] = 874,
        [238] = 1250,
        [254] = Pc,
        [255] = PcMultilingual,
    };

    public static Encoding Western { get; } = CodePagesEncodingProvider.Instance.GetEncoding(Ansi)!;

    /// <summary>What Windows Forms turns a string into before it streams it in, and back from afterwards.</summary>
    public static Encoding Host { get; } = CodePagesEncodingProvider.Instance.GetEncoding(0) ?? Encoding.UTF8;

    public static bool IsKnown(int charSet) => ByCharSet.ContainsKey(charSet);

    public static int OfCharSet(int charSet) => ByCharSet.GetValueOrDefault(charSet);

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
