namespace LayoutWeaver.Forms.Windowing;

/// <summary>TrackMouseEvent: tells the window under the pointer when that leaves it, or rests on it.</summary>
internal sealed class PointerTracking
{
    private Window? window;
    private bool isInClient;

    /// <summary>The window that the pointer last moved onto.</summary>
    public Window? Beneath => window;

    public TrackingOptions Asked { get; private set; }

    /// <summary>A window that is not under the pointer is told at once that it has left.</summary>
    public void Request(Window asker, TrackingOptions options)
    {
        if (asker == window)
        {
            Asked = options.HasFlag(TME_CANCEL) ? Asked & ~options : Asked | options;
        }
        else if (options.HasFlag(TME_LEAVE) && !options.HasFlag(TME_CANCEL) && window is not null)
        {
            asker.Post(options.HasFlag(TME_NONCLIENT) ? WM_NCMOUSELEAVE : WM_MOUSELEAVE);
        }
    }

    public void Enter(Window? next, HitArea area = HTNOWHERE)
    {
        if (next == window && isInClient == (area == HTCLIENT))
        {
            return;
        }

        // The system's own controls track the pointer without asking.
        if (Asked.HasFlag(TME_LEAVE) || window?.Native is not null)
        {
            window?.Post(isInClient ? WM_MOUSELEAVE : WM_NCMOUSELEAVE);
        }

        (window, isInClient, Asked) = (next, area == HTCLIENT, 0);
    }

    public void Rest()
    {
        if (window is not null && isInClient && Asked.HasFlag(TME_HOVER))
        {
            var at = Coordinates.FromScreen(window, window.Thread.Input.Pointer);
            Asked &= ~TME_HOVER;
            window.Post(WM_MOUSEHOVER, (nint)window.Thread.Input.MouseKeys, WindowMessage.Pack(at.X, at.Y));
        }
    }
}
