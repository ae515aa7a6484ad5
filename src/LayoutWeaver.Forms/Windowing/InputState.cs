using LayoutWeaver.Drawing.Desktop;

namespace LayoutWeaver.Forms.Windowing;

/// <summary>One thread's active window, keyboard focus, mouse capture, pointer and keys.</summary>
internal sealed class InputState
{
    public Window? Active { get; private set; }

    public Window? Focus { get; private set; }

    public Window? Capture { get; private set; }

    /// <summary>Starts in the corner of the screen furthest from any form, so that nothing is drawn as hot.</summary>
    public Point Pointer { get => field.IsEmpty ? Parked : field; set; }

    public nint Cursor { get; set; }

    /// <summary>The keys and mouse buttons that are down.</summary>
    public HashSet<Keys> Pressed { get; } = [];

    /// <summary>The character that the key now down would type.</summary>
    public char? Character { get; set; }

    private static Point Parked => new(Display.Bounds.Right - 1, Display.Bounds.Bottom - 1);

    /// <summary>Makes a top-level window the active one, and returns the one that was.</summary>
    public Window? Activate(Window? window)
    {
        var previous = Active;
        if (window == previous || window is { IsMessageOnly: true } or { Parent: not null })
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
    }

    private void MoveFocus(Window? window)
    {
        var previous = Focus;
        if (previous == window)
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
