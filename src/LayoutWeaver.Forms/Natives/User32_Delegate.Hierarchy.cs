using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Natives;

internal static unsafe partial class User32_Delegate
{
    /// <summary>Not a window, but where a function wants a parent or a place to draw, it means the screen.</summary>
    private static readonly Hwnd DesktopWindow = new(0x10);

    public static Hwnd GetDesktopWindow() => DesktopWindow;

    public static Hwnd GetParent(Hwnd window) => window.Target?.Parent;

    public static Hwnd SetParent(Hwnd window, Hwnd parent)
    {
        if (window.Target is not { } child || child.Contains(parent.Target))
        {
            return default;
        }

        var previous = child.Parent ?? DesktopWindow;
        child.SetParent(parent.Target, isMessageOnly: parent.Handle == (nint)HWND_MESSAGE);
        return previous;
    }

    public static bool IsChild(Hwnd parent, Hwnd window) => parent.Target?.Contains(window.Target?.Parent) ?? false;

    public static Hwnd GetAncestor(Hwnd window, int kind) => (window.Target, (Ancestor)kind) switch
    {
        (null, _) => default,
        (var target, GA_PARENT) => target.Parent ?? DesktopWindow,
        (var target, GA_ROOT) => target.Root,
        var (target, _) => target.Root.Owner is { } owner ? GetAncestor(owner, kind) : target.Root,
    };

    public static Hwnd GetWindow(Hwnd window, int relation) => (window.Target, (Relative)relation) switch
    {
        ({ } target, GW_HWNDFIRST) => target.Siblings.FrontToBack.FirstOrDefault(),
        ({ } target, GW_HWNDLAST) => target.Siblings.FrontToBack.LastOrDefault(),
        ({ } target, GW_HWNDNEXT) => target.Siblings.Neighbor(target, 1),
        ({ } target, GW_HWNDPREV) => target.Siblings.Neighbor(target, -1),
        ({ } target, GW_OWNER) => target.Owner,
        ({ } target, GW_CHILD) => target.Children.FrontToBack.FirstOrDefault(),
        _ => null,
    };

    public static Hwnd GetDlgItem(Hwnd parent, int id) =>
        parent.Target?.Children.FrontToBack.FirstOrDefault(child => (int)child.Id == id);

    public static bool EnumWindows(nint callback, nint state) =>
        Enumerate(UiThread.Current.TopLevelWindows.FrontToBack, callback, state);

    public static bool EnumThreadWindows(int thread, nint callback, nint state) =>
        Enumerate(UiThread.Find(thread)?.TopLevelWindows.FrontToBack ?? [], callback, state);

    public static bool EnumChildWindows(Hwnd parent, nint callback, nint state) =>
        Enumerate(parent.Target?.Descendants ?? [], callback, state);

    public static Hwnd WindowFromPoint(Point point) => Coordinates.WindowAt(UiThread.Current.TopLevelWindows, point);

    public static Hwnd ChildWindowFromPointEx(Hwnd parent, Point point, GetChildAtPointSkip skip) =>
        parent.Target is not { } target || !target.ClientRectangle.Contains(point)
            ? null
            : target.Children.FrontToBack.FirstOrDefault(child => child.Bounds.Contains(point)
                && (child.Has(WS_VISIBLE) || !skip.HasFlag(GetChildAtPointSkip.Invisible))
                && (child.IsEnabled || !skip.HasFlag(GetChildAtPointSkip.Disabled))) ?? target;

    private static bool Enumerate(IEnumerable<Window> windows, nint callback, nint state) =>
        windows.ToList().TrueForAll(
            window => ((delegate* unmanaged<nint, nint, int>)callback)(window.Handle, state) != 0);
}
