using LayoutWeaver.Forms.Controls.Editing;

namespace LayoutWeaver.Forms.Controls.RichText;

/// <summary>The text of a rich edit control, with the formats of its characters and paragraphs.</summary>
internal sealed class RichDocument : EditBuffer
{
    private const int UndoDepth = 100;

    /// <summary>One for each character, and one more for the final mark.</summary>
    private readonly List<TextStyle> styles;

    /// <summary>The format that was chosen for what is typed next, until the caret moves.</summary>
    private CharacterFormat? chosen;

    private (int Head, int Tail)? untouched;

    public RichDocument(CharacterFormat initial)
    {
        Default = initial;
        styles = [new TextStyle(initial, ParagraphFormat.Plain)];
        History = new EditHistory { Depth = UndoDepth, HasRedo = true };
    }

    public CharacterFormat Default { get; private set; }

    /// <summary>The format that typing would have: that of the selection, or of the character before it.</summary>
    public CharacterFormat Typing => chosen ?? Inherited.With(CFE_LINK | CFE_HIDDEN, false) with { Picture = null };

    public IEnumerable<CharacterFormat> SelectedCharacters =>
        HasSelection ? styles[Start..End].Select(style => style.Character).Distinct() : [Typing];

    public IEnumerable<ParagraphFormat> SelectedParagraphs =>
        Enumerable.Range(Start, LastSelectedMark - Start + 1).Where(IsMark).Select(mark => styles[mark].Paragraph);

    public SelectionContents SelectedContents
    {
        get
        {
            var pictures = styles[Start..End].Count(style => style.Character.Picture is not null);
            var characters = End - Start - pictures;
            return (characters > 0 ? SEL_TEXT : SEL_EMPTY) | (characters > 1 ? SEL_MULTICHAR : 0)
                | (pictures > 0 ? SEL_OBJECT : 0) | (pictures > 1 ? SEL_MULTIOBJECT : 0);
        }
    }

    private CharacterFormat Inherited =>
        styles[HasSelection || Start == 0 || (IsMark(Start - 1) && Start < Text.Length) ? Start : Start - 1].Character;

    private int LastSelectedMark => MarkAfter(HasSelection ? End - 1 : End);

    public TextStyle this[int index] => styles[index];

    /// <summary>The index of the mark that ends the paragraph around a position.</summary>
    public int MarkAfter(int index) =>
        Text.IndexOf(RichPassage.ParagraphMark, index) is >= 0 and var mark ? mark : Text.Length;

    public int ParagraphStart(int index) => Text.AsSpan(0, index).LastIndexOf(RichPassage.ParagraphMark) + 1;

    /// <summary>The end of the characters that share a format with the first of a range.</summary>
    public int RunEnd(int start, int end)
    {
        var next = start + 1;
        while (next < end && styles[next].Character == styles[start].Character)
        {
            next++;
        }

        return next;
    }

    /// <summary>How many characters at each end are as they were at the last call, or null if all are.</summary>
    public (int Head, int Tail)? TakeChanges()
    {
        (var changes, untouched) = (untouched, null);
        return changes;
    }

    public override void Select(int anchor, int caret)
    {
        var before = (Start, End);
        base.Select(anchor, caret);
        chosen = before == (Start, End) ? chosen : null;
    }

    public override RichPassage Slice(int start, int end) =>
        new(Text[start..end], [.. styles[start..end]], end == Text.Length ? styles[end] : null);

    /// <summary>Plain text as a whole document, in the default format.</summary>
    public RichPassage Unformatted(string text) => Uniform(text, new TextStyle(Default, ParagraphFormat.Plain), true);

    public void FormatDefault(Func<CharacterFormat, CharacterFormat> change)
    {
        Default = change(Default);
        if (Text.Length == 0)
        {
            FormatAll(change);
        }
    }

    public void FormatAll(Func<CharacterFormat, CharacterFormat> change)
    {
        (Default, var typing) = (change(Default), chosen is null ? null : change(chosen));
        Splice(0, Text.Length, Restyled(0, Text.Length, true, style => style.With(change)));
        chosen = typing;
    }

    public void FormatSelection(Func<CharacterFormat, CharacterFormat> change)
    {
        if (HasSelection)
        {
            Rewrite(Start, End, Restyled(Start, End, true, style => style.With(change)), UID_UNKNOWN);
        }
        else
        {
            chosen = change(Typing);
        }
    }

    public void FormatParagraphs(Func<ParagraphFormat, ParagraphFormat> change)
    {
        var (mark, typing) = (LastSelectedMark, chosen);
        var end = Math.Min(mark + 1, Text.Length);
        Rewrite(Start, end, Restyled(Start, end, mark == Text.Length, style => style.With(change)), UID_UNKNOWN);
        chosen = typing;
    }

    protected override void Splice(int start, int end, Passage passage)
    {
        var rich = passage as RichPassage
            ?? Uniform(passage.Text, new TextStyle(Typing, styles[MarkAfter(start)].Paragraph), false);
        var (head, tail) = untouched ?? (start, Text.Length - end);
        untouched = (Math.Min(head, start), Math.Min(tail, Text.Length - end));
        if (end == Text.Length && rich.FinalMark is { } mark)
        {
            styles[end] = mark;
        }

        styles.RemoveRange(start, end - start);
        styles.InsertRange(start, rich.Styles.AsSpan());
        chosen = null;
        base.Splice(start, end, passage);
    }

    private static RichPassage Uniform(string text, TextStyle style, bool isWhole) =>
        new(text, [.. Enumerable.Repeat(style, text.Length)], isWhole ? style : null);

    private bool IsMark(int index) => index == Text.Length || Text[index] == RichPassage.ParagraphMark;

    private RichPassage Restyled(int start, int end, bool withFinalMark, Func<TextStyle, TextStyle> change)
    {
        var changed = new Dictionary<TextStyle, TextStyle>(ReferenceEqualityComparer.Instance);
        var passage = Slice(start, end);
        return passage with
        {
            Styles = Array.ConvertAll(passage.Styles, Changed),
            FinalMark = withFinalMark && passage.FinalMark is { } mark ? Changed(mark) : null,
        };

        TextStyle Changed(TextStyle style) =>
            changed.TryGetValue(style, out var known) ? known : changed[style] = change(style);
    }
}
