using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.ItemViews;

/// <summary>The letters that have been typed to find an item. A pause, a click or a move starts afresh.</summary>
internal sealed class TypeAhead(Window window)
{
    private const int Timer = 0x2B, Pause = 1000;

    private string typed = "";

    public bool IsTyping => typed.Length > 0;

    /// <summary>Takes a character, and says what to look for, or null if it is no part of a name.</summary>
    /// <returns>The start of a label, and whether the search begins after the current item rather than at it.</returns>
    public (string Prefix, bool MovesOn)? Add(char character)
    {
        if (char.IsControl(character) || (character == ' ' && !IsTyping))
        {
            return null;
        }

        typed += character;
        window.Thread.Queue.StartTimer(window.Handle, Timer, Pause);

        // One letter again and again goes through the items that start with it.
        return typed.All(each => each == character) ? (typed[..1], true) : (typed, false);
    }

    public void Reset()
    {
        typed = "";
        window.Thread.Queue.StopTimer(window.Handle, Timer);
    }

    public nint? Answer(WindowMessage message)
    {
        if (message is { Id: WM_TIMER, W: Timer } or { Id: WM_KILLFOCUS })
        {
            Reset();
        }

        return null;
    }
}
