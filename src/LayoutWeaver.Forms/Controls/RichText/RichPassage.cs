using LayoutWeaver.Forms.Controls.Editing;

namespace LayoutWeaver.Forms.Controls.RichText;

/// <summary>The formats of one character. A paragraph is set as the mark at its end says.</summary>
internal sealed record TextStyle(CharacterFormat Character, ParagraphFormat Paragraph)
{
    public TextStyle With(Func<CharacterFormat, CharacterFormat> change) => this with { Character = change(Character) };

    public TextStyle With(Func<ParagraphFormat, ParagraphFormat> change) => this with { Paragraph = change(Paragraph) };
}

/// <summary>A stretch of rich text, with a style for each character.</summary>
/// <param name="Text">Each paragraph ends with a carriage return, and a vertical tab breaks a line within one.</param>
/// <param name="Styles">As many as there are characters.</param>
/// <param name="FinalMark">The style of the unseen mark that ends a document, if the passage reaches that far.</param>
internal sealed record RichPassage(string Text, TextStyle[] Styles, TextStyle? FinalMark) : Passage(Text)
{
    public const char ParagraphMark = '\r', LineBreak = '\v';
}
