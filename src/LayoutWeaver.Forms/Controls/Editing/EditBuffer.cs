namespace LayoutWeaver.Forms.Controls.Editing;

/// <summary>The text of an edit control, with its selection and its history.</summary>
internal class EditBuffer
{
    private const int DefaultLimit = 30_000;

    public string Text { get; private set; } = "";

    /// <summary>The end of the selection that stays put.</summary>
    public int Anchor { get; private set; }

    public int Caret { get; private set; }

    public int Start => Math.Min(Anchor, Caret);

    public int End => Math.Max(Anchor, Caret);

    public bool HasSelection => Anchor != Caret;

    public string Selected => Text[Start..End];

    /// <summary>The greatest length that editing may give the text.</summary>
    public uint Limit { get; set; } = DefaultLimit;

    /// <summary>How many characters may take the place of the selection.</summary>
    public int Room => (int)Math.Clamp(Limit - (long)(Text.Length - (End - Start)), 0, int.MaxValue);

    public bool IsModified { get; set; }

    public EditHistory History { get; protected init; } = new();

    public void Reset(Passage passage)
    {
        Splice(0, Text.Length, passage);
        History.Clear();
        Select(0, 0);
        IsModified = false;
    }

    /// <summary>Selects a range. A negative anchor drops the selection, and a negative caret means the end.</summary>
    public virtual void Select(int anchor, int caret)
    {
        Caret = anchor < 0 ? Caret : caret < 0 ? Text.Length : Math.Min(caret, Text.Length);
        Anchor = anchor < 0 ? Caret : Math.Min(anchor, Text.Length);
    }

    /// <summary>Puts a passage in place of the selection, and the caret after it.</summary>
    public void Replace(Passage passage, UndoName name)
    {
        var end = Start + passage.Text.Length;
        Rewrite(Start, End, passage, name);
        Select(end, end);
    }

    public bool Undo() => History.Undo(Reverse);

    public bool Redo() => History.Redo(Reverse);

    public virtual Passage Slice(int start, int end) => new(Text[start..end]);

    /// <summary>Changes a range as a step that can be undone.</summary>
    protected void Rewrite(int start, int end, Passage passage, UndoName name) =>
        History.Record(Exchange(start, end, passage, name));

    protected virtual void Splice(int start, int end, Passage passage) =>
        Text = Text.AsSpan(start..end).SequenceEqual(passage.Text)
            ? Text
            : string.Concat(Text.AsSpan(0, start), passage.Text, Text.AsSpan(end));

    private EditHistory.Step Exchange(int start, int end, Passage passage, UndoName name)
    {
        var removed = Slice(start, end);
        Splice(start, end, passage);
        IsModified = true;
        return new EditHistory.Step(start, start + passage.Text.Length, removed, name);
    }

    private EditHistory.Step Reverse(EditHistory.Step step)
    {
        var reversed = Exchange(step.Start, step.End, step.Removed, step.Name);
        Select(reversed.Start, reversed.End);
        return reversed;
    }
}
