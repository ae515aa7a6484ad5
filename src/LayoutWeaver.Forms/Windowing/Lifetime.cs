using LayoutWeaver.Drawing.Desktop;

namespace LayoutWeaver.Forms.Windowing;

/// <summary>Creates, adopts, enables and destroys windows, sending what Windows sends in the order it does.</summary>
internal static class Lifetime
{
    private const int CW_USEDEFAULT = int.MinValue;

    public static Window? Create(WindowClass windowClass, CreationInfo info)
    {
        var relative = Window.Find(info.Parent);
        var isChild = info.Style.HasFlag(WS_CHILD);
        var window = new Window(windowClass)
        {
            Parent = isChild ? relative : null,
            Owner = isChild ? null : relative?.Root,
            IsMessageOnly = info.Parent == (nint)HWND_MESSAGE,
            Style = info.Style & ~(WS_VISIBLE | WS_MINIMIZE | WS_MAXIMIZE),
            ExtendedStyle = info.ExtendedStyle,
            Id = isChild ? info.Menu : 0,
            Text = Memory.ReadText(info.Text),
            Bounds = Placement.Limit(InitialBounds(info, relative)),
        };
        window.HiddenCues = window.Parent?.HiddenCues ?? 0;
        var startsInFront = !isChild || window.Has(WS_EX_MDICHILD);
        window.Siblings.PlaceBehind(window, startsInFront ? null : window.Siblings.FrontToBack.LastOrDefault());

        window.Menu = isChild ? null : Menu.Find(info.Menu);
        if (!IsVetoed(window, info) && window.Send(WM_NCCREATE, 0, ref info) != 0)
        {
            window.MeasureNewClientArea();
            if (window.Send(WM_CREATE, 0, ref info) != -1 && window.IsAlive)
            {
                Introduce(window, info.Style);
                return window;
            }
        }

        window.Destroy();
        return null;
    }

    public static void Destroy(this Window window)
    {
        if (window.IsDestroying || window.Thread.Hooks.Call(WH_CBT, HCBT_DESTROYWND, window.Handle, 0))
        {
            return;
        }

        window.IsDestroying = true;
        try
        {
            NotifyParent(window, WM_DESTROY);
            if (window.Has(WS_VISIBLE))
            {
                // As on Windows, only a child hears of this through WM_SHOWWINDOW.
                if (window.Parent is null)
                {
                    window.Reposition(SWP_HIDEWINDOW);
                }
                else
                {
                    window.Show(SW_HIDE);
                }
            }

            foreach (var owned in window.Thread.TopLevelWindows.FrontToBack.Where(other => other.Owner == window))
            {
                owned.Destroy();
            }

            window.Thread.Input.Withdraw(window);
            SendDestroy(window);
        }
        finally
        {
            Release(window);
        }
    }

    /// <summary>Moves a window, with its bounds unchanged, to the front of another parent's children.</summary>
    public static void SetParent(this Window window, Window? parent, bool isMessageOnly)
    {
        var wasVisible = window.Show(SW_HIDE);
        window.Siblings.Remove(window);
        window.Parent = parent;
        window.IsMessageOnly = isMessageOnly;
        window.Siblings.PlaceBehind(window, null);
        if (wasVisible)
        {
            window.Show(SW_SHOWNA);
        }
    }

    /// <summary>Changes a set of styles, which the window may amend first.</summary>
    public static void Restyle(this Window window, WindowSlot slot, uint old, uint wanted, Action<uint> set)
    {
        (uint Old, uint New) change = (old, wanted);
        window.Send(WM_STYLECHANGING, (nint)slot, ref change);
        set(change.New);
        window.Send(WM_STYLECHANGED, (nint)slot, ref change);
    }

    public static void Enable(this Window window, bool isEnabled)
    {
        if (window.IsEnabled == isEnabled)
        {
            return;
        }

        if (!isEnabled)
        {
            window.Send(WM_CANCELMODE);
        }

        window.Set(WS_DISABLED, !isEnabled);
        if (!isEnabled && window.HasFocus)
        {
            window.Thread.Input.SetFocus(null);
        }

        window.Send(WM_ENABLE, WindowMessage.Flag(isEnabled));
    }

    private static unsafe bool IsVetoed(Window window, CreationInfo info)
    {
        (nint Info, nint InsertAfter) news = ((nint)(&info), 0);
        return window.Thread.Hooks.Call(WH_CBT, HCBT_CREATEWND, window.Handle, ref news);
    }

    private static Rectangle InitialBounds(CreationInfo info, Window? relative)
    {
        var isMdiChild = info.ExtendedStyle.HasFlag(WS_EX_MDICHILD) && relative is not null;
        var room = isMdiChild ? relative!.ClientArea.Size : Display.WorkArea.Size;
        var cascade = isMdiChild ? relative!.Children.FrontToBack.Length * Placement.CascadeStep : 0;
        return new Rectangle(
            info.X == CW_USEDEFAULT ? new Point(cascade, cascade) : new Point(info.X, info.Y),
            info.Width == CW_USEDEFAULT ? Placement.DefaultSize(room) : new Size(info.Width, info.Height));
    }

    private static void Introduce(Window window, WindowStyles style)
    {
        window.SendSize();
        window.SendMove();
        window.ChangeState(style & (WS_MINIMIZE | WS_MAXIMIZE));
        NotifyParent(window, WM_CREATE);
        if (style.HasFlag(WS_VISIBLE))
        {
            window.Show(SW_SHOW);
        }
    }

    private static void NotifyParent(Window window, MessageId happening)
    {
        for (var child = window; child?.Has(WS_EX_NOPARENTNOTIFY) == false; child = child.Parent)
        {
            child.Parent?.Send(WM_PARENTNOTIFY, WindowMessage.Pack((int)happening, (int)window.Id), window.Handle);
        }
    }

    private static void SendDestroy(Window window)
    {
        window.IsDestroying = true;
        window.Send(WM_DESTROY);
        foreach (var child in window.Children.FrontToBack.Where(child => !child.IsDestroying && child.Parent == window))
        {
            SendDestroy(child);
        }
    }

    private static void Release(Window window)
    {
        foreach (var child in window.Children.FrontToBack)
        {
            Release(child);
        }

        window.Send(WM_NCDESTROY);
        if (window.IsAlive)
        {
            window.Siblings.Remove(window);
            window.Thread.Input.Forget(window);
            window.Thread.Queue.Forget(window);
            Menu.Find(window.Menu?.Handle ?? 0)?.Destroy();
            Menu.Find(window.SystemMenu?.Handle ?? 0)?.Destroy();
            window.Layer?.Picture?.Dispose();
            window.ReleaseHandle();
        }
    }
}
