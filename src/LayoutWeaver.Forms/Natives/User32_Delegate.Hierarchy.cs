using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Natives;

internal static unsafe partial class User32_Delegate
{
    /// <summary>Not a window, but where a function wants a parent or a place to draw, it means the screen.</summary>
    private static readonly Hwnd DesktopWindow = new(0x10);

    public static Hwnd GetDesktopWindow() => DesktopWindow;

    /// <summary>There is no shell.</summary>
    public static Hwnd GetShellWindow() => default;

    /// <summary>Goes by the style alone, even where that has changed and the parent has not.</summary>
    public static Hwnd GetParent(Hwnd window) => window.Target switch
    {
        { } popup when popup.Has(WS_POPUP) => popup.Owner,
        { } child when child.Has(WS_CHILD) => child.Parent is null ? DesktopWindow : child.Parent,
        _ => default(Hwnd),
    };

    public static Hwnd GetTopWindow(Hwnd parent) => ChildrenOf(parent).FirstOrDefault();

    public static int GetDlgCtrlID(Hwnd window) => (int)GetWindowLongPtrW(window, (int)GWLP_ID);

    public static Hwnd FindWindowW(nint className, nint title) => FindWindowExW(default, default, className, title);

    public static Hwnd FindWindowExW(Hwnd parent, Hwnd after, nint className, nint title)
    {
        var all = ChildrenOf(parent);
        return all.Skip(after.Target is { } previous ? all.IndexOf(previous) + 1 : 0).FirstOrDefault(window =>
            (className == 0 || window.Class.Name.Equals(Atoms.Read(className), StringComparison.OrdinalIgnoreCase))
            && (title == 0 || window.Text.Equals(Memory.ReadText(title), StringComparison.OrdinalIgnoreCase)));
    }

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
        (_, GW_CHILD) when window.Handle != 0 => GetTopWindow(window),
        _ => null,
    };

    public static Hwnd GetDlgItem(Hwnd parent, int id) =>
        parent.Target?.Children.FrontToBack.FirstOrDefault(child => (int)child.Id == id);

    public static int GetDlgItemTextW(Hwnd parent, int item, nint buffer, int capacity) =>
        (int)SendMessageW(GetDlgItem(parent, item), (int)WM_GETTEXT, capacity, buffer);

    public static bool SetDlgItemTextW(Hwnd parent, int item, char* text) =>
        SendMessageW(GetDlgItem(parent, item), (int)WM_SETTEXT, 0, (nint)text) != 0;

    public static Hwnd GetLastActivePopup(Hwnd owner) =>
        owner.Target?.Siblings.FrontToBack.FirstOrDefault(each => each.Owner == owner.Target && each.IsVisible)
            ?? owner;

    public static bool EnumDesktopWindows(nint desktop, nint callback, nint state) => EnumWindows(callback, state);

    public static bool EnumWindows(nint callback, nint state) =>
        Enumerate(UiThread.Current.TopLevelWindows.FrontToBack, callback, state);

    public static bool EnumThreadWindows(int thread, nint callback, nint state) =>
        Enumerate(UiThread.Find(thread)?.TopLevelWindows.FrontToBack ?? [], callback, state);

    public static bool EnumChildWindows(Hwnd parent, nint callback, nint state) =>
        Enumerate(parent.Target?.Descendants ?? ChildrenOf(parent), callback, state);

    public static Hwnd ChildWindowFromPoint(Hwnd parent, Point point) =>
        ChildWindowFromPointEx(parent, point, GetChildAtPointSkip.None);

    public static Hwnd RealChildWindowFromPoint(Hwnd parent, Point point) =>
        ChildWindowFromPointEx(parent, point, GetChildAtPointSkip.Invisible);

    public static Hwnd WindowFromPoint(Point point) => HitTesting.At(UiThread.Current, point).Window;

    public static Hwnd ChildWindowFromPointEx(Hwnd parent, Point point, GetChildAtPointSkip skip) =>
        parent.Target is not { } target || !target.ClientRectangle.Contains(point)
            ? null
            : target.Children.FrontToBack.FirstOrDefault(child => child.Bounds.Contains(point)
                && (child.Has(WS_VISIBLE) || !skip.HasFlag(GetChildAtPointSkip.Invisible))
                && (child.IsEnabled || !skip.HasFlag(GetChildAtPointSkip.Disabled))) ?? target;

    private static List<Window> ChildrenOf(Hwnd parent) =>
    [
        .. parent.Handle == (nint)HWND_MESSAGE ? UiThread.Current.MessageWindows.FrontToBack
            : parent.Handle == 0 || parent == DesktopWindow ? UiThread.Current.TopLevelWindows.FrontToBack
            : parent.Target?.Children.FrontToBack ?? [],
    ];

    private static bool Enumerate(IEnumerable<Window> windows, nint callback, nint state)
    {
        var visit = new Callback(callback);
        return windows.ToList().TrueForAll(window => (int)visit.Call(window.Handle, state) != 0);
    }
}
