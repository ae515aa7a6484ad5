using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Forms.Desktop;

namespace LayoutWeaver.Forms.Windowing;

/// <summary>Moves, sizes, stacks, shows and hides windows.</summary>
internal static class Placement
{
    public const PositionFlags InPlace = SWP_NOSIZE | SWP_NOMOVE;
    private const PositionFlags Quietly = SWP_NOZORDER | SWP_NOACTIVATE;
    private const int OffScreen = -32000;
    private const WindowStyles States = WS_MINIMIZE | WS_MAXIMIZE;

    private const PositionFlags Unchanged = InPlace | SWP_NOZORDER | SWP_NOCLIENTSIZE | SWP_NOCLIENTMOVE;

    /// <summary>How far each window of a cascade lies below, and to the right of, the one behind it.</summary>
    public static int CascadeStep => Display.Scale(26);

    /// <summary>The size of a window that leaves the choice to the system.</summary>
    public static Size DefaultSize(Size room) => room * 3 / 4;

    /// <summary>Window coordinates are sixteen bits wide.</summary>
    public static Rectangle Limit(Rectangle bounds) => new(
        Math.Clamp(bounds.X, short.MinValue, short.MaxValue),
        Math.Clamp(bounds.Y, short.MinValue, short.MaxValue),
        Math.Clamp(bounds.Width, 0, ushort.MaxValue),
        Math.Clamp(bounds.Height, 0, ushort.MaxValue));

    public static void Move(this Window window, Rectangle bounds) =>
        window.SetPosition(0, bounds, Quietly);

    /// <summary>Shows, hides or reframes a window where it stands.</summary>
    public static void Reposition(this Window window, PositionFlags change) =>
        window.SetPosition(0, default, change | InPlace | Quietly);

    public static void SetPosition(this Window window, nint insertAfter, Rectangle bounds, PositionFlags flags)
    {
        var position = new WindowPosition(window.Handle, insertAfter, Limit(bounds), flags);
        window.Send(WM_WINDOWPOSCHANGING, 0, ref position);
        if (!window.IsAlive)
        {
            return;
        }

        Resize(window, ref position);
        Restack(window, ref position);
        ShowOrHide(window, ref position);
        if ((position.Flags & (SWP_NOACTIVATE | SWP_HIDEWINDOW)) == 0 && window.IsVisible)
        {
            window.Thread.Input.Activate(window);
        }

        const PositionFlags Changes = SWP_FRAMECHANGED | SWP_SHOWWINDOW | SWP_HIDEWINDOW;
        if ((position.Flags & (Unchanged | Changes)) != Unchanged)
        {
            window.Invalidate(null, erase: true, withChildren: position.Flags.HasFlag(SWP_SHOWWINDOW));
            window.Send(WM_WINDOWPOSCHANGED, 0, ref position);
        }
    }

    /// <summary>Carries out ShowWindow, and returns whether the window was visible before.</summary>
    public static bool Show(this Window window, ShowCommand command)
    {
        var wasVisible = window.Has(WS_VISIBLE);
        var isShown = command != SW_HIDE;
        window.ChangeState(command switch
        {
            SW_HIDE or SW_SHOW or SW_SHOWNA => window.Style & States,
            SW_MINIMIZE or SW_SHOWMINIMIZED or SW_SHOWMINNOACTIVE => WS_MINIMIZE,
            SW_SHOWMAXIMIZED => WS_MAXIMIZE,
            _ => 0,
        });
        if (isShown != wasVisible)
        {
            ChangeVisibility(window, command);
        }

        if (isShown && window.Has(WS_EX_MDICHILD))
        {
            window.Send(WM_CHILDACTIVATE);
        }

        return wasVisible;
    }

    /// <summary>Minimizes, maximizes or, for no style, restores a window.</summary>
    public static void ChangeState(this Window window, WindowStyles state)
    {
        var previous = window.Style & States;
        if (state == previous)
        {
            return;
        }

        if (previous == 0)
        {
            window.RestoredBounds = window.Bounds;
        }

        var bounds = state switch
        {
            0 => window.RestoredBounds,
            WS_MAXIMIZE => MaximizedBounds(window),
            _ => new Rectangle(new Point(OffScreen, OffScreen), Metrics.Current.Minimized),
        };
        window.Style = (window.Style & ~States) | state;
        window.SetPosition(0, bounds, Quietly | SWP_FRAMECHANGED);
    }

    public static void MeasureNewClientArea(this Window window)
    {
        Rect area = window.Bounds;
        window.Send(WM_NCCALCSIZE, 0, ref area);
        window.ClientArea = Within(window.Bounds, area);
    }

    public static void SendSize(this Window window)
    {
        var state = window.Has(WS_MINIMIZE) ? SIZE_MINIMIZED : window.Has(WS_MAXIMIZE) ? SIZE_MAXIMIZED : SIZE_RESTORED;
        window.Send(WM_SIZE, (nint)state, WindowMessage.Pack(window.ClientArea.Width, window.ClientArea.Height));
    }

    public static void SendMove(this Window window)
    {
        var corner = window.Bounds.Location.Plus(window.ClientArea.Location);
        window.Send(WM_MOVE, 0, WindowMessage.Pack(corner.X, corner.Y));
    }

    private static void ChangeVisibility(Window window, ShowCommand command)
    {
        var isShown = command != SW_HIDE;
        window.Send(WM_SHOWWINDOW, WindowMessage.Flag(isShown));
        if (window.Parent is { IsVisible: false })
        {
            // Nothing on the screen changes, so Windows changes only the style.
            window.Set(WS_VISIBLE, isShown);
        }
        else
        {
            var activates = window.Parent is null
                && !window.Has(WS_EX_NOACTIVATE)
                && command is SW_SHOWNORMAL or SW_SHOWMAXIMIZED or SW_SHOW or SW_RESTORE;
            var change = isShown ? SWP_SHOWWINDOW : SWP_HIDEWINDOW;
            window.SetPosition(0, default, change | InPlace | (activates ? 0 : Quietly));
        }

        if (!isShown)
        {
            window.Thread.Input.Withdraw(window);
        }
    }

    private static Rectangle MaximizedBounds(Window window)
    {
        var room = window.Parent?.ClientRectangle
            ?? (window.Has(WS_CAPTION) ? Display.WorkArea : Display.Bounds);
        var bounds = room.Inset(-Metrics.Current.Frame(window.Style, window.ExtendedStyle));
        var largest = new Size(Metrics.LargestWindow, Metrics.LargestWindow);
        var limits = new SizeLimits(default, bounds.Size, bounds.Location, Metrics.Current.SmallestWindow, largest);
        window.Send(WM_GETMINMAXINFO, 0, ref limits);
        return new Rectangle(
            limits.MaximizedLocation.X,
            limits.MaximizedLocation.Y,
            Math.Min(limits.MaximizedSize.Width, limits.Most.Width),
            Math.Min(limits.MaximizedSize.Height, limits.Most.Height));
    }

    private static void Resize(Window window, ref WindowPosition position)
    {
        var (oldBounds, oldClient) = (window.Bounds, window.ClientArea);
        var bounds = new Rectangle(
            position.Flags.HasFlag(SWP_NOMOVE) ? oldBounds.Location : position.Bounds.Location,
            position.Flags.HasFlag(SWP_NOSIZE) ? oldBounds.Size : position.Bounds.Size);
        position.Bounds = bounds;
        var client = oldClient;
        if (bounds.Size != oldBounds.Size || position.Flags.HasFlag(SWP_FRAMECHANGED))
        {
            client = MeasureClientArea(window, position);
        }

        (window.Bounds, window.ClientArea) = (bounds, client);
        var isUnmoved = bounds.Location == oldBounds.Location;
        position.Flags |= (isUnmoved ? SWP_NOMOVE : 0)
            | (bounds.Size == oldBounds.Size ? SWP_NOSIZE : 0)
            | (isUnmoved && client.Location == oldClient.Location ? SWP_NOCLIENTMOVE : 0)
            | (client.Size == oldClient.Size ? SWP_NOCLIENTSIZE : 0);
    }

    private static unsafe Rectangle MeasureClientArea(Window window, WindowPosition position)
    {
        var oldClient = window.ClientArea.Moved(window.Bounds.Location);
        var calculation = new ClientCalculation(position.Bounds, window.Bounds, oldClient, (nint)(&position));
        window.Send(WM_NCCALCSIZE, 1, ref calculation);
        return Within(position.Bounds, calculation.Proposed);
    }

    private static Rectangle Within(Rectangle bounds, Rectangle client) =>
        new(client.X - bounds.X, client.Y - bounds.Y, Math.Max(0, client.Width), Math.Max(0, client.Height));

    private static void Restack(Window window, ref WindowPosition position)
    {
        var siblings = window.Siblings;
        var front = position.InsertAfter == (nint)HWND_BOTTOM
            ? siblings.FrontToBack[^1]
            : Window.Find(position.InsertAfter);
        if (position.Flags.HasFlag(SWP_NOZORDER) || front == window || front == siblings.Neighbor(window, -1))
        {
            position.Flags |= SWP_NOZORDER;
        }
        else
        {
            siblings.PlaceBehind(window, front);
        }
    }

    private static void ShowOrHide(Window window, ref WindowPosition position)
    {
        position.Flags &= window.Has(WS_VISIBLE) ? ~SWP_SHOWWINDOW : ~SWP_HIDEWINDOW;
        if ((position.Flags & (SWP_SHOWWINDOW | SWP_HIDEWINDOW)) != 0)
        {
            window.Set(WS_VISIBLE, position.Flags.HasFlag(SWP_SHOWWINDOW));
        }

        if (position.Flags.HasFlag(SWP_HIDEWINDOW))
        {
            window.Parent?.Invalidate(window.Bounds, erase: true);
            if (window.Parent is null)
            {
                window.Thread.Input.Withdraw(window);
            }
        }
    }
}
