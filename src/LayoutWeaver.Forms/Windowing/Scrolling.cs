using LayoutWeaver.Drawing.Desktop;

namespace LayoutWeaver.Forms.Windowing;

/// <summary>The scroll bars in a window's frame, and the scrolling of its content.</summary>
internal static class Scrolling
{
    private const int LinesPerNotch = 3;

    /// <summary>Whether the vertical bar is at the left, which mirroring reverses.</summary>
    public static bool HasBarAtLeft(this Window window) =>
        window.Has(WS_EX_LEFTSCROLLBAR) != window.IsMirrored;

    /// <summary>The room that the bars take from the client area.</summary>
    public static Padding ScrollBarRoom(this Window window)
    {
        var width = window.Has(WS_VSCROLL) ? Metrics.Current.ScrollBar : 0;
        var height = window.Has(WS_HSCROLL) ? Metrics.Current.ScrollBar : 0;
        return window.HasBarAtLeft() ? new Padding(width, 0, 0, height) : new Padding(0, 0, width, height);
    }

    /// <summary>A bar of the frame, measured from the window's corner. One that is not shown has no area.</summary>
    public static ScrollBarLayout ScrollBar(this Window window, bool isVertical)
    {
        var (room, client) = (window.ScrollBarRoom(), window.ClientArea);
        var bounds = isVertical
            ? client with { X = room.Left > 0 ? client.X - room.Left : client.Right, Width = room.Horizontal }
            : client with { Y = client.Bottom, Height = room.Bottom };
        return new ScrollBarLayout(bounds, isVertical ? window.VerticalScroll : window.HorizontalScroll, isVertical);
    }

    public static ScrollBarLayout ScrollBarOnScreen(this Window window, bool isVertical)
    {
        var bar = window.ScrollBar(isVertical);
        return bar with { Bounds = bar.Bounds.Moved(window.ScreenBounds.Location) };
    }

    /// <summary>The lines that a WM_MOUSEWHEEL scrolls down by.</summary>
    public static int WheelLines(this WindowMessage wheel) => wheel.WheelNotches() * LinesPerNotch;

    /// <summary>The notches that the wheel was turned towards the user.</summary>
    public static int WheelNotches(this WindowMessage wheel) => -(short)(wheel.W >> 16) / MouseInput.WHEEL_DELTA;

    public static void ShowScrollBar(this Window window, WindowStyles bar, bool isShown)
    {
        if (window.Has(bar) != isShown)
        {
            window.Set(bar, isShown);
            window.Reposition(SWP_FRAMECHANGED);
        }
    }

    /// <summary>Shifts the children that touch an area, or all of them, without asking their leave.</summary>
    public static void ScrollChildren(this Window window, Point distance, Rectangle? area)
    {
        var moved = window.Children.FrontToBack.Where(child => area?.IntersectsWith(child.Bounds) ?? true).ToList();
        moved.ForEach(child => child.Bounds = child.Bounds.Moved(distance));
        moved.ForEach(child => child.SendMove());
    }
}
