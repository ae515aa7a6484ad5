namespace LayoutWeaver.Forms.Controls.Editing;

/// <summary>The edits that can be undone, and those that can be redone.</summary>
internal sealed class EditHistory
{
    private readonly List<Step> done = [];
    private readonly List<Step> undone = [];
    private bool isTyping;

    public int Depth { get; set; } = 1;

    /// <summary>
    /// Whether it can redo. If not, as in a plain text box, undoing is itself undone by the next undo.
    /// </summary>
    public bool HasRedo { get; init; }

    public UndoName? NextUndo => done.LastOrDefault()?.Name;

    public UndoName? NextRedo => undone.LastOrDefault()?.Name;

    /// <summary>Notes an edit. Characters typed one after another make one step.</summary>
    public void Record(Step step)
    {
        undone.Clear();
        if (isTyping && step is { Name: UID_TYPING, Removed.Text: "" } && done is [.., var last]
            && last.End == step.Start)
        {
            done[^1] = last with { End = step.End };
            return;
        }

        done.Add(step);
        done.RemoveRange(0, Math.Max(0, done.Count - Depth));
        isTyping = step.Name == UID_TYPING;
    }

    public void StopGrouping() => isTyping = false;

    public bool Undo(Func<Step, Step> reverse) => Move(done, HasRedo ? undone : done, reverse);

    public bool Redo(Func<Step, Step> reverse) => Move(undone, done, reverse);

    public void Clear()
    {
        done.Clear();
        undone.Clear();
    }

    private bool Move(List<Step> from, List<Step> to, Func<Step, Step> reverse)
    {
        if (from is not [.., var step])
        {
            return false;
        }

        from.RemoveAt(from.Count - 1);
        to.Add(reverse(step));
        StopGrouping();
        return true;
    }

    /// <summary>The range that an edit wrote, and what was there before.</summary>
    public sealed record Step(int Start, int End, Passage Removed, UndoName Name);
}
