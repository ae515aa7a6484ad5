using System.Globalization;
using System.Text;

namespace LayoutWeaver.Forms.Controls.RichText;

/// <summary>Splits RTF into braces, control words and bytes of text.</summary>
internal sealed class RtfTokens(byte[] bytes)
{
    private int position;

    public enum Kind
    {
        Open,
        Close,
        Word,

        /// <summary>A byte that stands for itself.</summary>
        Literal,

        /// <summary>A byte that is written in hexadecimal.</summary>
        Escaped,
    }

    private char Ahead => position < bytes.Length ? (char)bytes[position] : '\0';

    /// <exception cref="InvalidDataException">The text ends here, or what follows is not RTF.</exception>
    public Token Next()
    {
        var first = Take();
        while (first is '\r' or '\n' or '\0')
        {
            first = Take();
        }

        return first switch
        {
            '{' => new Token(Kind.Open),
            '}' => new Token(Kind.Close),
            '\\' => char.IsAsciiLetter(Ahead) ? Word() : Symbol(Take()),
            _ => new Token(Kind.Literal, Value: first),
        };
    }

    private char Take() =>
        position < bytes.Length ? (char)bytes[position++] : throw new InvalidDataException("A group is not closed.");

    private Token Symbol(char symbol) => symbol switch
    {
        '\\' or '{' or '}' => new Token(Kind.Literal, Value: symbol),
        '\r' or '\n' => new Token(Kind.Word, "par"),
        '\'' => byte.TryParse([Take(), Take()], NumberStyles.AllowHexSpecifier, null, out var value)
            ? new Token(Kind.Escaped, Value: value)
            : throw new InvalidDataException("An escape is not hexadecimal."),
        _ => new Token(Kind.Word, symbol.ToString()),
    };

    private Token Word()
    {
        var name = TakeWhile(char.IsAsciiLetter);
        var isNegative = Ahead == '-' && position + 1 < bytes.Length && char.IsAsciiDigit((char)bytes[position + 1]);
        position += isNegative ? 1 : 0;
        var digits = TakeWhile(char.IsAsciiDigit);
        int? value = digits.Length == 0
            ? null
            : (int.TryParse(digits, null, out var number) ? number : int.MaxValue) * (isNegative ? -1 : 1);
        position += Ahead == ' ' ? 1 : 0;
        var length = name == "bin" ? value ?? 0 : 0;
        position += (uint)length <= bytes.Length - position
            ? length
            : throw new InvalidDataException("Binary data runs past the end.");
        return new Token(Kind.Word, name, value, bytes.AsMemory(position - length, length));
    }

    private string TakeWhile(Func<char, bool> belongs)
    {
        var start = position;
        while (belongs(Ahead))
        {
            position++;
        }

        return Encoding.ASCII.GetString(bytes, start, position - start);
    }

    public readonly record struct Token(
        Kind Kind, string Name = "", int? Value = null, ReadOnlyMemory<byte> Binary = default);
}
