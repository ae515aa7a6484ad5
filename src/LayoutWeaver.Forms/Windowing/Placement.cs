using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Forms.Desktop;

namespace LayoutWeaver.Forms.Windowing;

/// <summary>Moves, sizes, stacks, shows and hides windows.</summary>
internal static class Placement
{
    private const nint Bottom = 1;
    private const int OffScreen = -32000;
    private const WindowStyles States = WindowStyles.Minimized | WindowStyles.Maximized;

    private const PositionFlags Unchanged =
        PositionFlags.InPlace | PositionFlags.NoZOrder | PositionFlags.NoClientSize | PositionFlags.NoClientMove;

    /// <summary>Window coordinates are sixteen bits wide.</summary>
    public static Rectangle Limit(Rectangle bounds) => new(
        Math.Clamp(bounds.X, short.MinValue, short.MaxValue),
        Math.Clamp(bounds.Y, short.MinValue, short.MaxValue),
        Math.Clamp(bounds.Width, 0, ushort.MaxValue),
        Math.Clamp(bounds.Height, 0, ushort.MaxValue));

    public static void Move(this Window window, Rectangle bounds) =>
        window.SetPosition(0, bounds, PositionFlags.Quietly);

    /// <summary>Shows, hides or reframes a window where it stands.</summary>
    public static void Reposition(this Window window, PositionFlags change) =>
        window.SetPosition(0, default, change | PositionFlags.InPlace | PositionFlags.Quietly);

    public static void SetPosition(this Window window, nint insertAfter, Rectangle bounds, PositionFlags flags)
    {
        var position = new WindowPosition(window.Handle, insertAfter, Limit(bounds), flags);
        window.Send(WM.PositionChanging, 0, ref position);
        if (!window.IsAlive)
        {
            return;
        }

        Resize(window, ref position);
        Restack(window, ref position);
        ShowOrHide(window, ref position);
        if ((position.Flags & (PositionFlags.NoActivate | PositionFlags.Hide)) == 0 && window.IsVisible)
        {
            window.Thread.Input.Activate(window);
        }

        const PositionFlags Changes = PositionFlags.FrameChanged | PositionFlags.Show | PositionFlags.Hide;
        if ((position.Flags & (Unchanged | Changes)) != Unchanged)
        {
            window.Invalidate(null, erase: true, withChildren: position.Flags.HasFlag(PositionFlags.Show));
            window.Send(WM.PositionChanged, 0, ref position);
        }
    }

    /// <summary>Carries out ShowWindow, and returns whether the window was visible before.</summary>
    public static bool Show(this Window window, ShowCommand command)
    {
        var wasVisible = window.Has(WindowStyles.Visible);
        var isShown = command != ShowCommand.Hide;
        window.ChangeState(command switch
        {
            ShowCommand.Hide or ShowCommand.Show or ShowCommand.ShowInactive => window.Style & States,
            ShowCommand.Minimize or ShowCommand.Minimized or ShowCommand.MinimizedInactive => WindowStyles.Minimized,
            ShowCommand.Maximized => WindowStyles.Maximized,
            _ => WindowStyles.None,
        });
        if (isShown != wasVisible)
        {
            ChangeVisibility(window, command);
        }

        if (isShown && window.Has(ExtendedStyles.MdiChild))
        {
            window.Send(WM.ChildActivate);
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

        if (previous == WindowStyles.None)
        {
            window.RestoredBounds = window.Bounds;
        }

        var bounds = state switch
        {
            WindowStyles.None => window.RestoredBounds,
            WindowStyles.Maximized => MaximizedBounds(window),
            _ => new Rectangle(new Point(OffScreen, OffScreen), Metrics.Current.Minimized),
        };
        window.Style = (window.Style & ~States) | state;
        window.SetPosition(0, bounds, PositionFlags.Quietly | PositionFlags.FrameChanged);
    }

    public static void MeasureNewClientArea(this Window window)
    {
        Rect area = window.Bounds;
        window.Send(WM.NonClientCalculateSize, 0, ref area);
        window.ClientArea = Within(window.Bounds, area);
    }

    public static void SendSize(this Window window)
    {
        var state = window.Has(WindowStyles.Minimized) ? 1 : window.Has(WindowStyles.Maximized) ? 2 : 0;
        window.Send(WM.Size, state, WindowMessage.Pack(window.ClientArea.Width, window.ClientArea.Height));
    }

    public static void SendMove(this Window window)
    {
        var corner = window.Bounds.Location.Plus(window.ClientArea.Location);
        window.Send(WM.Move, 0, WindowMessage.Pack(corner.X, corner.Y));
    }

    private static void ChangeVisibility(Window window, ShowCommand command)
    {
        var isShown = command != ShowCommand.Hide;
        window.Send(WM.ShowWindow, WindowMessage.Flag(isShown));
        var activates = window.Parent is null
            && !window.Has(ExtendedStyles.NoActivate)
            && command is ShowCommand.Normal or ShowCommand.Maximized or ShowCommand.Show or ShowCommand.Restore;
        var change = isShown ? PositionFlags.Show : PositionFlags.Hide;
        window.SetPosition(0, default, change | PositionFlags.InPlace | (activates ? 0 : PositionFlags.Quietly));
        if (!isShown)
        {
            window.Thread.Input.Withdraw(window);
        }
    }

    private static Rectangle MaximizedBounds(Window window)
    {
        var room = window.Parent?.ClientRectangle
            ?? (window.Has(WindowStyles.Caption) ? Display.WorkArea : Display.Bounds);
        var bounds = room.Inset(-Metrics.Current.Frame(window.Style, window.ExtendedStyle));
        var largest = new Size(Metrics.LargestWindow, Metrics.LargestWindow);
        var limits = new SizeLimits(default, bounds.Size, bounds.Location, Metrics.Current.SmallestWindow, largest);
        window.Send(WM.GetMinMaxInfo, 0, ref limits);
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
            position.Flags.HasFlag(PositionFlags.NoMove) ? oldBounds.Location : position.Bounds.Location,
            position.Flags.HasFlag(PositionFlags.NoSize) ? oldBounds.Size : position.Bounds.Size);
        position.Bounds = bounds;
        var client = oldClient;
        if (bounds.Size != oldBounds.Size || position.Flags.HasFlag(PositionFlags.FrameChanged))
        {
            client = MeasureClientArea(window, position);
        }

        (window.Bounds, window.ClientArea) = (bounds, client);
        var isUnmoved = bounds.Location == oldBounds.Location;
        position.Flags |= (isUnmoved ? PositionFlags.NoMove : 0)
            | (bounds.Size == oldBounds.Size ? PositionFlags.NoSize : 0)
            | (isUnmoved && client.Location == oldClient.Location ? PositionFlags.NoClientMove : 0)
            | (client.Size == oldClient.Size ? PositionFlags.NoClientSize : 0);
    }

    private static unsafe Rectangle MeasureClientArea(Window window, WindowPosition position)
    {
        var oldClient = window.ClientArea.Moved(window.Bounds.Location);
        var calculation = new ClientCalculation(position.Bounds, window.Bounds, oldClient, (nint)(&position));
        window.Send(WM.NonClientCalculateSize, 1, ref calculation);
        return Within(position.Bounds, calculation.Proposed);
    }

    private static Rectangle Within(Rectangle bounds, Rectangle client) =>
        new(client.X - bounds.X, client.Y - bounds.Y, Math.Max(0, client.Width), Math.Max(0, client.Height));

    private static void Restack(Window window, ref WindowPosition position)
    {
        var siblings = window.Siblings;
        var front = position.InsertAfter == Bottom ? siblings.FrontToBack[^1] : Window.Find(position.InsertAfter);
        if (position.Flags.HasFlag(PositionFlags.NoZOrder) || front == window || front == siblings.Neighbor(window, -1))
        {
            position.Flags |= PositionFlags.NoZOrder;
        }
        else
        {
            siblings.PlaceBehind(window, front);
        }
    }

    private static void ShowOrHide(Window window, ref WindowPosition position)
    {
        position.Flags &= window.Has(WindowStyles.Visible) ? ~PositionFlags.Show : ~PositionFlags.Hide;
        if ((position.Flags & (PositionFlags.Show | PositionFlags.Hide)) != 0)
        {
            window.Set(WindowStyles.Visible, position.Flags.HasFlag(PositionFlags.Show));
        }

        if (position.Flags.HasFlag(PositionFlags.Hide))
        {
            window.Parent?.Invalidate(window.Bounds, erase: true);
            if (window.Parent is null)
            {
                window.Thread.Input.Withdraw(window);
            }
        }
    }
}
