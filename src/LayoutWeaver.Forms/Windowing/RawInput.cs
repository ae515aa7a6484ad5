namespace LayoutWeaver.Forms.Windowing;

/// <summary>
/// One thing that the mouse or keyboard has done. It becomes a message only when the thread has handled the ones
/// before it, so it goes to whichever window is there or has the focus by then.
/// </summary>
internal abstract record RawInput
{
    /// <summary>A message that a reader of the queue must be asking for.</summary>
    public abstract MessageId Family { get; }

    /// <summary>Moves the pointer or presses the key, and tells no window.</summary>
    public abstract void Apply(InputState input);

    public virtual void Deliver(UiThread thread) => Apply(thread.Input);
}

/// <summary>Something that a test does between two events.</summary>
internal sealed record Interlude(Action Act) : RawInput
{
    public override MessageId Family => WM_MOUSEMOVE;

    public override void Apply(InputState input) => Act();
}
