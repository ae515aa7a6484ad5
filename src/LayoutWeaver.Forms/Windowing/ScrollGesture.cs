namespace LayoutWeaver.Forms.Windowing;

/// <summary>One press on a scroll bar, from the button going down until it comes up.</summary>
/// <param name="holder">The window that has the mouse meanwhile. The layout is in its client coordinates.</param>
/// <param name="layout">The bar as it is now, which each request may change.</param>
/// <param name="request">Sends WM_HSCROLL or WM_VSCROLL with the given first parameter.</param>
internal sealed class ScrollGesture(Window holder, Func<ScrollBarLayout> layout, Action<nint> request)
{
    private const int RepeatTimer = 0xFFFE, FirstRepeat = 200, NextRepeat = 50;

    private ScrollCommand? held;
    private Point origin;
    private Point pointer;
    private int startPosition;

    public bool IsOver => held is null;

    public void Press(Point point)
    {
        var bar = layout();
        (held, origin, pointer, startPosition) = (bar.PartAt(point), point, point, bar.Range.Position);
        if (held is not { } part)
        {
            return;
        }

        holder.Thread.Input.SetCapture(holder);
        if (part == SB_THUMBTRACK)
        {
            bar.Range.Dragged = startPosition;
        }
        else
        {
            holder.Thread.Queue.StartTimer(holder.Handle, RepeatTimer, FirstRepeat);
        }

        Ask(part);
    }

    /// <summary>Follows a message that the holder got.</summary>
    public void Follow(WindowMessage message)
    {
        switch (message.Id)
        {
            case WM_MOUSEMOVE when held == SB_THUMBTRACK:
                var bar = layout();
                var position = bar.PositionAfterDrag(startPosition, message.Point.Minus(origin));
                if (position != bar.Range.Dragged)
                {
                    bar.Range.Dragged = position;
                    Ask(SB_THUMBTRACK);
                }

                break;
            case WM_MOUSEMOVE:
                pointer = message.Point;
                break;
            case WM_TIMER when message.W == RepeatTimer && held is { } part:
                holder.Thread.Queue.StartTimer(holder.Handle, RepeatTimer, NextRepeat);
                if (layout().PartAt(pointer) == part)
                {
                    Ask(part);
                }

                break;
            case WM_LBUTTONUP or WM_CAPTURECHANGED when !IsOver:
                Finish();
                break;
        }
    }

    private void Finish()
    {
        (var part, held) = (held, null);
        holder.Thread.Queue.StopTimer(holder.Handle, RepeatTimer);
        if (part == SB_THUMBTRACK)
        {
            Ask(SB_THUMBPOSITION);
        }

        layout().Range.Dragged = null;
        Ask(SB_ENDSCROLL);
    }

    private void Ask(ScrollCommand command) => request(WindowMessage.Pack((int)command, layout().Range.Dragged ?? 0));
}
