using LayoutWeaver.Drawing.Desktop;

namespace LayoutWeaver.Forms.Windowing;

/// <summary>Creates, adopts, enables and destroys windows, sending what Windows sends in the order it does.</summary>
internal static class Lifetime
{
    /// <summary>HWND_MESSAGE: the parent of windows that only receive messages.</summary>
    public const nint MessageParent = -3;

    /// <summary>CW_USEDEFAULT.</summary>
    private const int Unspecified = int.MinValue;

    public static Window? Create(WindowClass windowClass, CreationInfo info)
    {
        var relative = Window.Find(info.Parent);
        var isChild = info.Style.HasFlag(WindowStyles.Child);
        var window = new Window(windowClass)
        {
            Parent = isChild ? relative : null,
            Owner = isChild ? null : relative?.Root,
            IsMessageOnly = info.Parent == MessageParent,
            Style = info.Style & ~(WindowStyles.Visible | WindowStyles.Minimized | WindowStyles.Maximized),
            ExtendedStyle = info.ExtendedStyle,
            Id = isChild ? info.Menu : 0,
            Text = Memory.ReadText(info.Text),
            Bounds = Placement.Limit(InitialBounds(info, relative)),
        };
        window.HiddenCues = window.Parent?.HiddenCues ?? 0;
        var startsInFront = !isChild || window.Has(ExtendedStyles.MdiChild);
        window.Siblings.PlaceBehind(window, startsInFront ? null : window.Siblings.FrontToBack.LastOrDefault());

        if (window.Send(WM.NonClientCreate, 0, ref info) != 0)
        {
            window.MeasureNewClientArea();
            if (window.Send(WM.Create, 0, ref info) != -1 && window.IsAlive)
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
        if (window.IsDestroying)
        {
            return;
        }

        window.IsDestroying = true;
        try
        {
            NotifyParent(window, WM.Destroy);
            if (window.Has(WindowStyles.Visible))
            {
                // As on Windows, only a child hears of this through WM_SHOWWINDOW.
                if (window.Parent is null)
                {
                    window.Reposition(PositionFlags.Hide);
                }
                else
                {
                    window.Show(ShowCommand.Hide);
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
        var wasVisible = window.Show(ShowCommand.Hide);
        window.Siblings.Remove(window);
        window.Parent = parent;
        window.IsMessageOnly = isMessageOnly;
        window.Siblings.PlaceBehind(window, null);
        if (wasVisible)
        {
            window.Show(ShowCommand.ShowInactive);
        }
    }

    public static void Enable(this Window window, bool isEnabled)
    {
        if (window.IsEnabled == isEnabled)
        {
            return;
        }

        if (!isEnabled)
        {
            window.Send(WM.CancelMode);
        }

        window.Set(WindowStyles.Disabled, !isEnabled);
        if (!isEnabled && window.HasFocus)
        {
            window.Thread.Input.SetFocus(null);
        }

        window.Send(WM.Enable, WindowMessage.Flag(isEnabled));
    }

    private static Rectangle InitialBounds(CreationInfo info, Window? relative)
    {
        var isMdiChild = info.ExtendedStyle.HasFlag(ExtendedStyles.MdiChild) && relative is not null;
        var room = isMdiChild ? relative!.ClientArea.Size : Display.WorkArea.Size;
        var cascade = isMdiChild ? relative!.Children.FrontToBack.Length * Display.Scale(26) : 0;
        return new Rectangle(
            info.X == Unspecified ? new Point(cascade, cascade) : new Point(info.X, info.Y),
            info.Width == Unspecified ? room * 3 / 4 : new Size(info.Width, info.Height));
    }

    private static void Introduce(Window window, WindowStyles style)
    {
        window.SendSize();
        window.SendMove();
        window.ChangeState(style & (WindowStyles.Minimized | WindowStyles.Maximized));
        NotifyParent(window, WM.Create);
        if (style.HasFlag(WindowStyles.Visible))
        {
            window.Show(ShowCommand.Show);
        }
    }

    private static void NotifyParent(Window window, int happening)
    {
        for (var child = window; child?.Has(ExtendedStyles.NoParentNotify) == false; child = child.Parent)
        {
            child.Parent?.Send(WM.ParentNotify, WindowMessage.Pack(happening, (int)window.Id), window.Handle);
        }
    }

    private static void SendDestroy(Window window)
    {
        window.IsDestroying = true;
        window.Send(WM.Destroy);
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

        window.Send(WM.NonClientDestroy);
        if (window.IsAlive)
        {
            window.Siblings.Remove(window);
            window.Thread.Input.Forget(window);
            window.Thread.Queue.Forget(window);
            window.ReleaseHandle();
        }
    }
}
