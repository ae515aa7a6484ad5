namespace LayoutWeaver.Forms.Windowing;

/// <summary>
/// Works a scroll bar in a window's frame. Windows would run a loop that keeps the mouse from the window until the
/// button comes up; here an unseen window holds the capture for that long.
/// </summary>
internal sealed class ScrollBarTracker : INativeControl
{
    private static readonly WindowClass Holder = new("ScrollBarTracker", new WindowProcedure(
        (window, message) => window.Native?.Process(message) ?? DefaultProcedure.Process(window, message)));

    private readonly Window holder;
    private readonly Window? formerCapture;
    private readonly ScrollGesture gesture;

    private ScrollBarTracker(Window holder, Window window, bool isVertical)
    {
        (this.holder, formerCapture) = (holder, window.Thread.Input.Capture);
        gesture = new ScrollGesture(
            holder,
            () => window.ScrollBarOnScreen(isVertical),
            request => window.Send(isVertical ? WM_VSCROLL : WM_HSCROLL, request));
    }

    public Themes.Mood? FieldMood => null;

    /// <summary>Answers a press at a point on the screen, and returns whether that is on one of the bars.</summary>
    public static bool Press(Window window, Point point)
    {
        var isVertical = window.ScrollBarOnScreen(isVertical: true).Bounds.Contains(point);
        if (!window.ScrollBarOnScreen(isVertical).Bounds.Contains(point))
        {
            return false;
        }

        var holder = Lifetime.Create(Holder, new CreationInfo { Parent = (nint)HWND_MESSAGE })!;
        var tracker = new ScrollBarTracker(holder, window, isVertical);
        holder.Native = tracker;
        tracker.gesture.Press(point);
        tracker.EndIfOver();
        return true;
    }

    public nint Process(WindowMessage message)
    {
        gesture.Follow(message);
        EndIfOver();
        return 0;
    }

    private void EndIfOver()
    {
        if (!gesture.IsOver)
        {
            return;
        }

        holder.Native = null;
        if (holder.Thread.Input.Capture == holder)
        {
            holder.Thread.Input.SetCapture(formerCapture is { IsAlive: true } ? formerCapture : null);
        }

        holder.Destroy();
    }
}
