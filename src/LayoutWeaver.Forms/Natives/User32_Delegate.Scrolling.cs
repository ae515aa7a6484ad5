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

        info = new ScrollInfo(
            info.Size, info.Mask, range.Minimum, range.Maximum, range.Page, range.Position, range.Position);
        return true;
    }

    public static int SetScrollInfo(Hwnd window, int bar, in ScrollInfo info, bool redraw)
    {
        if (RangeOf(window, bar) is not { } range)
        {
            return 0;
        }

        var (minimum, maximum) = (info.Mask & SIF_RANGE) != 0
            ? (info.Minimum, info.Maximum)
            : (range.Minimum, range.Maximum);
        var page = (info.Mask & SIF_PAGE) != 0 ? info.Page : range.Page;
        range.Set(minimum, maximum, page, (info.Mask & SIF_POS) != 0 ? info.Position : range.Position);
        if ((ScrollBarKind)bar is SB_HORZ or SB_VERT && (info.Mask & (SIF_RANGE | SIF_PAGE)) != 0)
        {
            var style = (ScrollBarKind)bar == SB_VERT ? WS_VSCROLL : WS_HSCROLL;
            window.Target?.ShowScrollBar(style, range.CanScroll || (info.Mask & SIF_DISABLENOSCROLL) != 0);
        }

        return range.Position;
    }

    public static bool EnableScrollBar(Hwnd window, int bar, int disabledArrows) =>
        window.Do(_ => RangeOf(window, bar)?.IsDisabled = disabledArrows != 0);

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

    private static ScrollRange? RangeOf(Hwnd window, int bar) => (ScrollBarKind)bar switch
    {
        SB_HORZ => window.Target?.HorizontalScroll,
        SB_VERT => window.Target?.VerticalScroll,
        _ => (window.Target?.Native as ScrollBarControl)?.Range,
    };
}
