using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Desktop;
using LayoutWeaver.Forms.Windowing;
using SkiaSharp;

namespace LayoutWeaver.Forms.Natives;

internal static unsafe partial class User32_Delegate
{
    public static bool SetWindowPos(
        Hwnd window, nint after, int x, int y, int width, int height, PositionFlags flags) =>
        window.Do(target => target.SetPosition(after, new Rectangle(x, y, width, height), flags));

    public static bool ShowWindow(Hwnd window, ShowCommand command) => window.Target?.Show(command) ?? false;

    public static bool IsWindowVisible(Hwnd window) => window.Target?.IsVisible ?? false;

    public static bool IsZoomed(Hwnd window) => window.Target?.Has(WS_MAXIMIZE) ?? false;

    public static bool GetWindowRect(Hwnd window, out Rect bounds)
    {
        bounds = window.Target?.ScreenBounds ?? default;
        return IsWindow(window);
    }

    public static bool GetClientRect(Hwnd window, out Rect bounds)
    {
        bounds = window.Target?.ClientRectangle ?? default;
        return IsWindow(window);
    }

    public static bool GetWindowPlacement(Hwnd window, WindowPlacement* placement) => window.Do(target =>
    {
        placement->State = target.Has(WS_MINIMIZE) ? SW_SHOWMINIMIZED
            : target.Has(WS_MAXIMIZE) ? SW_SHOWMAXIMIZED
            : SW_SHOWNORMAL;
        placement->NormalBounds = placement->State == SW_SHOWNORMAL ? target.Bounds : target.RestoredBounds;
    });

    public static bool SetWindowPlacement(Hwnd window, WindowPlacement* placement) => window.Do(target =>
    {
        target.RestoredBounds = placement->NormalBounds;
        if (!target.Has(WS_MINIMIZE) && !target.Has(WS_MAXIMIZE))
        {
            target.Move(placement->NormalBounds);
        }

        target.Show(placement->State);
    });

    public static int MapWindowPoints(Hwnd from, Hwnd to, Point* points, int count)
    {
        Coordinates.Map(from.Target, to.Target, new Span<Point>(points, count));
        var shift = Coordinates.FromScreen(to.Target, Coordinates.ToScreen(from.Target, Point.Empty));
        return (int)WindowMessage.Pack(shift.X, shift.Y);
    }

    public static bool ClientToScreen(Hwnd window, Point* point) =>
        window.Do(target => *point = Coordinates.ToScreen(target, *point));

    public static bool ScreenToClient(Hwnd window, Point* point) =>
        window.Do(target => *point = Coordinates.FromScreen(target, *point));

    public static bool AdjustWindowRectEx(ref Rect bounds, WindowStyles style, bool hasMenu, ExtendedStyles extended) =>
        AdjustWindowRectExForDpi(ref bounds, style, hasMenu, extended, Display.Dpi);

    public static bool AdjustWindowRectExForDpi(
        ref Rect bounds, WindowStyles style, bool hasMenu, ExtendedStyles extended, int dpi)
    {
        bounds = ((Rectangle)bounds).Inset(Padding.Empty - new Metrics(dpi).NonClient(style, extended));
        return true;
    }

    /// <summary>Takes the region over, as Windows does.</summary>
    public static bool SetWindowRgn(Hwnd window, nint region, bool redraw) => window.Do(target =>
    {
        using var shape = region == 0 ? null : GdiObject.From<GdiRegion>(region);
        target.Shape = shape is null ? null : new SKRegion(shape.Pixels);
    });
}
