using System.Text;
using LayoutWeaver.Drawing.Text;

namespace LayoutWeaver.Drawing.Metafiles.Classic;

/// <summary>Text from before Unicode: the code page of a font's character set, and the Symbol font.</summary>
internal static class CharacterSets
{
    private const int SYMBOL_CHARSET = 2;
    private const int WesternCodePage = 1252;
    private const int SymbolArea = 0xF000;

    /// <summary>What the Symbol font shows for the codes from 0x20 on.</summary>
    private const string Symbols =
        " !∀#∃%&∋()∗+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_"
        + "‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼                                 "
        + "€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐⎯↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓"
        + "◊⟨®©™∑⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪ ⟩∫⌠⎮⌡⎞⎟⎠⎤⎥⎦⎫⎬⎭ ";

    /// <summary>There is a step for each byte, so those of a character of two bytes are added up.</summary>
    public static (string Text, SizeF[]? Steps) Decode(ReadOnlySpan<byte> bytes, int charSet, SizeF[]? steps = null)
    {
        var encoding = charSet == SYMBOL_CHARSET
            ? Encoding.Latin1
            : CodePagesEncodingProvider.Instance.GetEncoding(CharSets.CodePageOf(charSet) ?? WesternCodePage)!;
        var text = encoding.GetString(bytes);
        if (steps is null || text.Length == bytes.Length)
        {
            return (text, steps);
        }

        var (merged, next) = (new SizeF[text.Length], 0);
        for (var i = 0; i < text.Length; i++)
        {
            for (var left = encoding.GetByteCount(text.AsSpan(i, 1)); left > 0 && next < steps.Length; left--)
            {
                merged[i] += steps[next++];
            }
        }

        return (text, merged);
    }

    /// <summary>Spells text in the Symbol font with the characters that other fonts have for it.</summary>
    public static string FromSymbols(string text, string faceName, GpFont font) =>
        !faceName.Equals("Symbol", StringComparison.OrdinalIgnoreCase) || font.Typeface.Face.Covers(SymbolArea + 'a')
            ? text
            : string.Concat(text.Select(code =>
                (code & ~SymbolArea) is >= ' ' and <= byte.MaxValue and var low ? Symbols[low - ' '] : code));
}
