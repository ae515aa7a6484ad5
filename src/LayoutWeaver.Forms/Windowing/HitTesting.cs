namespace LayoutWeaver.Forms.Windowing;

/// <summary>Finds what the mouse reaches at a point on the screen.</summary>
internal static class HitTesting
{
    /// <summary>The window and its part. A disabled form shields what lies behind it.</summary>
    public static (Window? Window, HitArea Area) At(UiThread thread, Point point)
    {
        foreach (var window in Beneath(thread.TopLevelWindows, point).TakeWhile(each => each.Root.IsEnabled))
        {
            var area = (HitArea)(int)window.Send(WM_NCHITTEST, 0, WindowMessage.Pack(point.X, point.Y));
            if (area != HTTRANSPARENT)
            {
                return (window, area);
            }
        }

        return (null, HTNOWHERE);
    }

    /// <summary>The default answer to WM_NCHITTEST.</summary>
    public static HitArea PartAt(this Window window, Point point) =>
        window.ScreenClientArea.Contains(point) ? HTCLIENT
        : window.ScrollBarOnScreen(isVertical: true).Bounds.Contains(point) ? HTVSCROLL
        : window.ScrollBarOnScreen(isVertical: false).Bounds.Contains(point) ? HTHSCROLL
        : !window.ScreenBounds.Contains(point) ? HTNOWHERE
        : window.Has(WS_CAPTION) && point.Y < window.ScreenClientArea.Top ? HTCAPTION
        : HTBORDER;

    /// <summary>The windows at a point, from the one in front to the one furthest back.</summary>
    private static IEnumerable<Window> Beneath(ZOrder windows, Point point) => windows.FrontToBack
        .Where(window => window.Has(WS_VISIBLE) && (window.IsEnabled || window.Parent is null) && Covers(window, point))
        .SelectMany(
            window => (window.ScreenClientArea.Contains(point) ? Beneath(window.Children, point) : []).Append(window));

    private static bool Covers(Window window, Point point) =>
        window.ScreenBounds is var bounds && bounds.Contains(point) && !window.Has(WS_EX_LAYERED | WS_EX_TRANSPARENT)
        && window.Shape?.Contains(point.X - bounds.X, point.Y - bounds.Y) != false;
}
