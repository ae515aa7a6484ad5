using LayoutWeaver.Forms.Controls;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Natives;

internal static unsafe partial class User32_Delegate
{
    public static bool GetScrollInfo(Hwnd window, int bar, ref ScrollInfo info)
    {
        if (RangeOf(window, bar) is not { } range)
        {
            return false;
        }

        range.Describe(ref info);
        return true;
    }

    public static int SetScrollInfo(Hwnd window, int bar, in ScrollInfo info, bool redraw)
    {
        if (RangeOf(window, bar) is not { } range)
        {
            return 0;
        }

        range.Set(info);
        if ((ScrollBarKind)bar is SB_HORZ or SB_VERT && (info.Mask & (SIF_RANGE | SIF_PAGE)) != 0)
        {
            var style = (ScrollBarKind)bar == SB_VERT ? WS_VSCROLL : WS_HSCROLL;
            window.Target?.ShowScrollBar(style, range.CanScroll || (info.Mask & SIF_DISABLENOSCROLL) != 0);
        }

        return range.Position;
    }

    public static int GetScrollPos(Hwnd window, int bar) => RangeOf(window, bar)?.Position ?? 0;

    public static int SetScrollPos(Hwnd window, int bar, int position, bool redraw)
    {
        var previous = GetScrollPos(window, bar);
        SetScrollInfo(window, bar, new ScrollInfo { Mask = SIF_POS, Position = position }, redraw);
        return previous;
    }

    public static bool GetScrollRange(Hwnd window, int bar, out int minimum, out int maximum)
    {
        var range = RangeOf(window, bar);
        (minimum, maximum) = (range?.Minimum ?? 0, range?.Maximum ?? 0);
        return range is not null;
    }

    public static bool SetScrollRange(Hwnd window, int bar, int minimum, int maximum, bool redraw)
    {
        SetScrollInfo(window, bar, new ScrollInfo { Mask = SIF_RANGE, Minimum = minimum, Maximum = maximum }, redraw);
        return RangeOf(window, bar) is not null;
    }

    public static bool ShowScrollBar(Hwnd window, int bar, bool isShown) => window.Do(target =>
    {
        foreach (var each in BarsIn(bar))
        {
            if (each == SB_CTL)
            {
                target.Show(isShown ? SW_SHOW : SW_HIDE);
            }
            else
            {
                target.ShowScrollBar(each == SB_VERT ? WS_VSCROLL : WS_HSCROLL, isShown);
            }
        }
    });

    public static bool EnableScrollBar(Hwnd window, int bar, int disabledArrows) => window.Do(_ => Array.ForEach(
        BarsIn(bar), each => RangeOf(window, (int)each)?.DisabledArrows = (ScrollArrows)disabledArrows));

    public static bool GetScrollBarInfo(Hwnd window, int part, ScrollBarInfo* info)
    {
        var found = (window.Target, (ObjectId)part) switch
        {
            ({ Native: ScrollBarControl control } target, OBJID_CLIENT) =>
                control.Layout with { Bounds = target.ScreenClientArea },
            ({ } target, OBJID_VSCROLL or OBJID_HSCROLL) => target.ScrollBarOnScreen((ObjectId)part == OBJID_VSCROLL),
            _ => (ScrollBarLayout?)null,
        };
        if (found is not { } bar || info->Size < sizeof(ScrollBarInfo))
        {
            return false;
        }

        var thumb = bar[SB_THUMBTRACK].Moved(Point.Empty.Minus(bar.Bounds.Location));
        var (start, end) = bar.IsVertical ? (thumb.Top, thumb.Bottom) : (thumb.Left, thumb.Right);
        *info = new ScrollBarInfo(info->Size, bar.Bounds, bar.Arrow, start, end);
        info->States[0] = (bar.Bounds.HasArea() ? 0 : AccessibleStates.Invisible)
            | (bar.Range.CanScroll ? 0 : AccessibleStates.Unavailable);
        foreach (var (index, each) in ScrollBarLayout.Parts.Index())
        {
            info->States[index + 1] = bar[each].HasArea() ? 0 : AccessibleStates.Invisible;
        }

        return true;
    }

    public static bool ScrollWindow(Hwnd window, int x, int y, Rect* area, Rect* clip) =>
        ScrollWindowEx(window, x, y, area, clip, 0, 0, flags: area is null ? (int)SW_SCROLLCHILDREN : 0);

    /// <summary>With no pixels on a screen to move, all that scrolls is repainted.</summary>
    public static bool ScrollWindowEx(
        Hwnd window, int x, int y, Rect* area, Rect* clip, nint region, nint bounds, int flags) =>
        window.Do(target =>
        {
            target.Invalidate(Optional(area));
            if (((ScrollOptions)flags).HasFlag(SW_SCROLLCHILDREN))
            {
                target.ScrollChildren(new Point(x, y), Optional(area));
            }
        });

    private static ScrollBarKind[] BarsIn(int bar) =>
        (ScrollBarKind)bar == SB_BOTH ? [SB_HORZ, SB_VERT] : [(ScrollBarKind)bar];

    private static ScrollRange? RangeOf(Hwnd window, int bar) => (ScrollBarKind)bar switch
    {
        SB_HORZ => window.Target?.HorizontalScroll,
        SB_VERT => window.Target?.VerticalScroll,
        _ => (window.Target?.Native as ScrollBarControl)?.Range,
    };
}
