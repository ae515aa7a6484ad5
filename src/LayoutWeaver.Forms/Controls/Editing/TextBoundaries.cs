namespace LayoutWeaver.Forms.Controls.Editing;

/// <summary>The places in a text where a caret stops.</summary>
internal static class TextBoundaries
{
    /// <summary>The position one character away. A surrogate pair or CR LF counts as one.</summary>
    public static int CharacterFrom(this string text, int start, int direction)
    {
        var position = Math.Clamp(start + direction, 0, text.Length);
        var splitsPair = position > 0 && position < text.Length
            && (char.IsLowSurrogate(text[position]) || (text[position - 1], text[position]) == ('\r', '\n'));
        return splitsPair ? position + direction : position;
    }

    /// <summary>The start of the next word, or of the previous one.</summary>
    public static int WordFrom(this string text, int start, int direction)
    {
        var position = Math.Clamp(start + direction, 0, text.Length);
        while (position > 0 && position < text.Length
            && (char.IsWhiteSpace(text[position]) || !char.IsWhiteSpace(text[position - 1])))
        {
            position += direction;
        }

        return position;
    }

    /// <summary>The word around a position, with the spaces that follow it on its line.</summary>
    public static (int Start, int End) WordAt(this string text, int position)
    {
        var start = text.WordFrom(Math.Min(position + 1, text.Length), -1);
        var end = text.WordFrom(start, 1);
        return (start, text.AsSpan(start..end).IndexOfAny('\r', '\n') is >= 0 and var length ? start + length : end);
    }
}
