using LayoutWeaver.Drawing.Desktop;

namespace LayoutWeaver.Forms.Windowing;

/// <summary>One thread's active window, keyboard focus, mouse capture, pointer and keys.</summary>
internal sealed class InputState
{
    private static readonly (Keys Flag, Keys Key)[] ModifierKeys =
        [(Keys.Shift, Keys.ShiftKey), (Keys.Control, Keys.ControlKey), (Keys.Alt, Keys.Menu)];

    private Point? pointer;

    public Window? Active { get; private set; }

    public Window? Focus { get; private set; }

    public Window? Capture { get; private set; }

    /// <summary>Starts in the corner of the screen furthest from any form, so that nothing is drawn as hot.</summary>
    public Point Pointer
    {
        get => Confinement is { } area && (pointer ?? Parked) is var at
            ? new Point(
                Math.Max(area.X, Math.Min(at.X, area.Right - 1)), Math.Max(area.Y, Math.Min(at.Y, area.Bottom - 1)))
            : pointer ?? Parked;
        set => pointer = value;
    }

    /// <summary>What SetCursor chose last, if it has been called.</summary>
    public nint? Cursor { get; set; }

    /// <summary>The count of ShowCursor: the pointer shows unless it is negative.</summary>
    public int CursorShowings { get; set; }

    /// <summary>The area that ClipCursor keeps the pointer in.</summary>
    public Rectangle? Confinement { get; set; }

    public Caret? Caret { get => field is { Owner.IsAlive: true } ? field : null; set; }

    /// <summary>What the mouse and keyboard have done that no window has heard of yet.</summary>
    public Queue<RawInput> Pending { get; } = [];

    public PointerTracking Tracking { get; } = new();

    /// <summary>The window and identifier that each registered key and its modifiers go to.</summary>
    public Dictionary<(Keys Key, HotKeyModifiers Modifiers), (nint Window, int Id)> HotKeys { get; } = [];

    /// <summary>The key that went down last, if no other key or button has since.</summary>
    public Keys LastPressed { get; set; }

    public Keys Modifiers =>
        ModifierKeys.Aggregate(Keys.None, (all, each) => Pressed.Contains(each.Key) ? all | each.Flag : all);

    public MouseKeys MouseKeys => (Pressed.Contains(Keys.LButton) ? MK_LBUTTON : 0)
        | (Pressed.Contains(Keys.RButton) ? MK_RBUTTON : 0)
        | (Pressed.Contains(Keys.MButton) ? MK_MBUTTON : 0)
        | (Pressed.Contains(Keys.ShiftKey) ? MK_SHIFT : 0)
        | (Pressed.Contains(Keys.ControlKey) ? MK_CONTROL : 0);

    /// <summary>The keys and mouse buttons that are down.</summary>
    public HashSet<Keys> Pressed { get; } = [];

    /// <summary>The character that the key now down would type.</summary>
    public char? Character { get; set; }

    private static Point Parked => new(Display.Bounds.Right - 1, Display.Bounds.Bottom - 1);

    public void Hold(Keys modifiers) =>
        Pressed.UnionWith(ModifierKeys.Where(each => modifiers.HasFlag(each.Flag)).Select(each => each.Key));

    /// <summary>Takes the pointer away, so that nothing stays highlighted.</summary>
    public void Park()
    {
        pointer = null;
        Tracking.Enter(null);
    }

    /// <summary>Makes a top-level window the active one, and returns the one that was.</summary>
    public Window? Activate(Window? window)
    {
        var previous = Active;
        if (window == previous || window is { IsMessageOnly: true } or { Parent: not null } || IsVetoed(window))
        {
            return previous;
        }

        previous?.Send(WM_NCACTIVATE);
        previous?.Send(WM_ACTIVATE, (nint)WA_INACTIVE, window?.Handle ?? 0);
        Active = window is { IsAlive: true } ? window : null;
        Active?.Siblings.PlaceBehind(Active, null);
        window?.Send(WM_NCACTIVATE, 1);
        window?.Send(WM_ACTIVATE, (nint)WA_ACTIVE, previous?.Handle ?? 0);
        if (Focus?.Root != Active)
        {
            MoveFocus(Active);
        }

        return previous;
    }

    /// <summary>Gives a window the focus, activating its form first, and returns the window that had it.</summary>
    public Window? SetFocus(Window? window)
    {
        var previous = Focus;
        for (var ancestor = window; ancestor is not null; ancestor = ancestor.Parent)
        {
            if (!ancestor.IsEnabled)
            {
                return null;
            }
        }

        if (window is not null)
        {
            Activate(window.Root);
        }

        MoveFocus(window is { IsAlive: true } ? window : null);
        return previous;
    }

    public Window? SetCapture(Window? window)
    {
        var previous = Capture;
        Capture = window;
        if (previous != window)
        {
            previous?.Send(WM_CAPTURECHANGED, 0, window?.Handle ?? 0);
        }

        return previous;
    }

    /// <summary>Takes activation and focus away from a window that was hidden or is being destroyed.</summary>
    public void Withdraw(Window window)
    {
        if (Active == window)
        {
            Activate(window.Siblings.FrontToBack.Prepend(window.Owner).FirstOrDefault(other =>
                other is { IsVisible: true, IsEnabled: true, IsDestroying: false }
                && other != window
                && !other.Has(WS_EX_NOACTIVATE)));
        }

        if (window.Contains(Focus))
        {
            MoveFocus(window.Parent);
        }
    }

    /// <summary>Lets go of a destroyed window, whatever its handlers did in the meantime.</summary>
    public void Forget(Window window)
    {
        Active = Active == window ? null : Active;
        Focus = Focus == window ? null : Focus;
        Capture = Capture == window ? null : Capture;
        HotKeys.Where(each => each.Value.Window == window.Handle).ToList().ForEach(each => HotKeys.Remove(each.Key));
    }

    private bool IsVetoed(Window? window)
    {
        (nint IsByMouse, nint Active) news = (0, Active?.Handle ?? 0);
        return window?.Thread.Hooks.Call(WH_CBT, HCBT_ACTIVATE, window.Handle, ref news) ?? false;
    }

    private void MoveFocus(Window? window)
    {
        var previous = Focus;
        if (previous == window
            || window?.Thread.Hooks.Call(WH_CBT, HCBT_SETFOCUS, window.Handle, previous?.Handle ?? 0) == true)
        {
            return;
        }

        Focus = window;
        previous?.Send(WM_KILLFOCUS, window?.Handle ?? 0);

        // A validation handler may have moved it again.
        if (Focus == window)
        {
            window?.Send(WM_SETFOCUS, previous?.Handle ?? 0);
        }
    }
}
