using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Desktop;
using LayoutWeaver.Forms.Windowing;
using SkiaSharp;

namespace LayoutWeaver.Forms.Natives;

internal static unsafe partial class User32_Delegate
{
    private static readonly DelegateManager<List<Action>> Batches = new();

    public static bool SetWindowPos(
        Hwnd window, nint after, int x, int y, int width, int height, PositionFlags flags) =>
        window.Do(target => target.SetPosition(after, new Rectangle(x, y, width, height), flags));

    public static bool MoveWindow(Hwnd window, int x, int y, int width, int height, bool repaints) =>
        window.Do(target => target.Move(new Rectangle(x, y, width, height)));

    public static bool BringWindowToTop(Hwnd window) => SetWindowPos(window, 0, 0, 0, 0, 0, Placement.InPlace);

    public static nint BeginDeferWindowPos(int count) =>
        count < 0 ? ERROR_INVALID_PARAMETER.Fail<nint>() : Batches.Add([]);

    public static nint DeferWindowPos(
        nint batch, Hwnd window, nint after, int x, int y, int width, int height, PositionFlags flags) =>
        Batches.TryGet(batch, out var moves)
        && window.Do(_ => moves.Add(() => SetWindowPos(window, after, x, y, width, height, flags)))
            ? batch
            : 0;

    public static bool EndDeferWindowPos(nint batch)
    {
        var moves = Batches.TryGet(batch, out _) ? Batches.Remove(batch) : null;
        moves?.ForEach(move => move());
        return moves is not null || ERROR_INVALID_HANDLE.Fail<bool>();
    }

    /// <summary>Goes straight to the animation's end.</summary>
    public static bool AnimateWindow(Hwnd window, int time, int flags)
    {
        const int AW_HIDE = 0x1_0000, AW_ACTIVATE = 0x2_0000;
        var command = (flags & AW_HIDE) != 0 ? SW_HIDE : (flags & AW_ACTIVATE) != 0 ? SW_SHOW : SW_SHOWNA;
        return IsWindow(window) && ShowWindow(window, command) == (command == SW_HIDE);
    }

    public static bool ShowWindowAsync(Hwnd window, ShowCommand command) => window.Do(target => target.Show(command));

    public static bool IsIconic(Hwnd window) => window.Target?.Has(WS_MINIMIZE) ?? false;

    public static bool GetWindowInfo(Hwnd window, WindowInfo* info) => window.Do(target => *info = new WindowInfo(
        info->Size, target.ScreenBounds, target.ScreenClientArea, target.Style, target.ExtendedStyle,
        Input.Active == target ? 1 : 0, new Size(target.ClientArea.X, target.ClientArea.X),
        Atoms.Register(target.Class.Name), Version: 0x500));

    public static bool ShowWindow(Hwnd window, ShowCommand command) => window.Target?.Show(command) ?? false;

    public static bool IsWindowVisible(Hwnd window) => window.Target?.IsVisible ?? false;

    public static bool IsZoomed(Hwnd window) => window.Target?.Has(WS_MAXIMIZE) ?? false;

    public static bool GetWindowRect(Hwnd window, out Rect bounds)
    {
        bounds = window == DesktopWindow ? Display.Bounds : window.Target?.ScreenBounds ?? default;
        return window == DesktopWindow || window.Do(_ => { });
    }

    public static bool GetClientRect(Hwnd window, out Rect bounds)
    {
        var exists = GetWindowRect(window, out bounds);
        bounds = window.Target?.ClientRectangle ?? bounds;
        return exists;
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

    public static bool AdjustWindowRect(ref Rect bounds, WindowStyles style, bool hasMenu) =>
        AdjustWindowRectEx(ref bounds, style, hasMenu, 0);

    public static bool AdjustWindowRectEx(ref Rect bounds, WindowStyles style, bool hasMenu, ExtendedStyles extended) =>
        AdjustWindowRectExForDpi(ref bounds, style, hasMenu, extended, Display.Dpi);

    public static bool AdjustWindowRectExForDpi(
        ref Rect bounds, WindowStyles style, bool hasMenu, ExtendedStyles extended, int dpi)
    {
        var frame = new Metrics(dpi).NonClient(style, extended);
        frame.Top += hasMenu ? new Metrics(dpi)[SystemMetric.SM_CYMENU] : 0;
        Rectangle client = bounds;
        bounds = new Rectangle(client.Location - new Size(frame.Left, frame.Top), client.Size + frame.Size);
        return true;
    }

    /// <summary>Takes the region over, as Windows does.</summary>
    public static bool SetWindowRgn(Hwnd window, nint region, bool redraw) => window.Do(target =>
    {
        using var shape = region == 0 ? null : GdiObject.From<GdiRegion>(region);
        target.Shape = shape is null ? null : new SKRegion(shape.Pixels);
    });

    public static RegionComplexity GetWindowRgn(Hwnd window, nint region)
    {
        if (window.Target?.Shape is not { } shape)
        {
            return RegionComplexity.ERROR;
        }

        GdiObject.From<GdiRegion>(region).Pixels.SetRegion(shape);
        return GdiRegion.ComplexityOf(shape);
    }
}
