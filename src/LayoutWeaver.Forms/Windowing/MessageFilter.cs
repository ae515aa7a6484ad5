namespace LayoutWeaver.Forms.Windowing;

/// <summary>The messages that a reader of the queue asks for. The default asks for all.</summary>
internal readonly record struct MessageFilter(nint Window, MessageId First, MessageId Last)
{
    public bool Admits(nint window, MessageId id) =>
        (Window == 0 || Window == window) && ((First == 0 && Last == 0) || (id >= First && id <= Last));
}
