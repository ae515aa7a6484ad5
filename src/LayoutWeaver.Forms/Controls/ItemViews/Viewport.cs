using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.ItemViews;

/// <summary>The part of a list or tree that shows, and the scroll bars that say so.</summary>
internal sealed class Viewport(Window window, IScrolledContent content)
{
    /// <summary>Up to this many items, even a layout that visits them all is done after each change.</summary>
    public const int FewItems = 256;

    /// <summary>A program may answer a new scroll bar by resizing its columns, and so on for ever.</summary>
    private const int DeepestNesting = 4;

    private bool isStale = true;
    private int nesting;
    private WindowStyles bars;

    public ScrollSpan Horizontal { get; private set; } = new(0, 0, 1, 1);

    public ScrollSpan Vertical { get; private set; } = new(0, 0, 1, 1);

    /// <summary>How far the content is scrolled, in pixels.</summary>
    public (long X, long Y) Offset { get; private set; }

    /// <summary>False between <c>BeginUpdate</c> and <c>EndUpdate</c>.</summary>
    public bool IsRedrawn { get; private set; } = true;

    /// <summary>Notes that the layout is out of date.</summary>
    public void Invalidate()
    {
        isStale = true;
        window.Invalidate();
        if (IsRedrawn && content.IsQuickToArrange)
        {
            Settle();
        }
    }

    /// <summary>Invalidates the layout, and passes on the result of the message that made it necessary.</summary>
    public nint Changed(nint result)
    {
        Invalidate();
        return result;
    }

    /// <summary>Makes a change that the layout depends on, and passes on the value that it replaces.</summary>
    public nint Replace(nint previous, Action change)
    {
        change();
        return Changed(previous);
    }

    /// <summary>Brings the layout and the scroll bars up to date.</summary>
    public void Settle()
    {
        if (!isStale || window.IsDestroying)
        {
            return;
        }

        isStale = false;
        Fit(window.ClientArea.Size + window.ScrollBarRoom().Size);
        Place(Offset.X, Offset.Y);
        try
        {
            if (++nesting < DeepestNesting)
            {
                window.ShowScrollBar(WS_VSCROLL, bars.HasFlag(WS_VSCROLL));
                window.ShowScrollBar(WS_HSCROLL, bars.HasFlag(WS_HSCROLL));
            }

            content.OnArranged();
        }
        finally
        {
            nesting--;
        }
    }

    /// <summary>Scrolls as near to an offset as the content allows, and returns whether it moved.</summary>
    public bool ScrollTo(long? x, long? y)
    {
        Settle();
        var (left, top) = (Horizontal.Limit(x ?? Offset.X), Vertical.Limit(y ?? Offset.Y));
        var distance = new Size((int)((left - Offset.X) / Horizontal.Unit), (int)((top - Offset.Y) / Vertical.Unit));
        if (distance.IsEmpty)
        {
            return false;
        }

        content.OnScrolling(distance);
        Place(left, top);
        window.Invalidate();
        content.OnScrolled(distance);
        return true;
    }

    /// <summary>Scrolls by lines, as the arrows of the scroll bars do.</summary>
    public void ScrollLines(int across, int down)
    {
        Settle();
        ScrollTo(Offset.X + ((long)across * Horizontal.Line), Offset.Y + ((long)down * Vertical.Line));
    }

    public nint? Answer(WindowMessage message)
    {
        switch (message.Id)
        {
            case WM_SETREDRAW:
                IsRedrawn = message.Index != 0;
                Invalidate();
                return 0;
            case WM_HSCROLL:
                Settle();
                ScrollTo(Target(message, Horizontal, window.HorizontalScroll), null);
                return 0;
            case WM_VSCROLL:
                Settle();
                ScrollTo(null, Target(message, Vertical, window.VerticalScroll));
                return 0;
            case WM_MOUSEWHEEL:
                Settle();
                ScrollLines(Vertical.LastPosition > 0 ? 0 : message.WheelLines(), message.WheelLines());
                return 0;
            default:
                return null;
        }
    }

    private static long Target(WindowMessage message, ScrollSpan span, ScrollRange bar) =>
        (long)bar.PositionAfter(message, span.Line / span.Unit) * span.Unit;

    /// <summary>Adds scroll bars until they are enough: each takes room, and so may call for the other.</summary>
    private void Fit(Size whole)
    {
        var thickness = Metrics.Current.ScrollBar;
        WindowStyles tried;
        bars = 0;
        do
        {
            tried = bars;
            (Horizontal, Vertical) = content.Arrange(new Size(
                Math.Max(0, whole.Width - (bars.HasFlag(WS_VSCROLL) ? thickness : 0)),
                Math.Max(0, whole.Height - (bars.HasFlag(WS_HSCROLL) ? thickness : 0))));
            bars |= content.AllowedBars
                & ((Horizontal.LastPosition > 0 ? WS_HSCROLL : 0) | (Vertical.LastPosition > 0 ? WS_VSCROLL : 0));
        }
        while (bars != tried);
    }

    private void Place(long x, long y)
    {
        Offset = (Horizontal.Limit(x), Vertical.Limit(y));
        window.HorizontalScroll.Set(0, Horizontal.Positions - 1, Horizontal.Page, (int)(Offset.X / Horizontal.Unit));
        window.VerticalScroll.Set(0, Vertical.Positions - 1, Vertical.Page, (int)(Offset.Y / Vertical.Unit));
    }
}
