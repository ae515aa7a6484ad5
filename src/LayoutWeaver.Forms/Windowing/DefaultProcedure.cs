using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Desktop;

namespace LayoutWeaver.Forms.Windowing;

/// <summary>DefWindowProc: what happens to a message that no one else handles.</summary>
internal static class DefaultProcedure
{
    /// <summary>Windows keeps the lowest four bits of a system command for itself.</summary>
    private const int CommandMask = 0xFFF0;

    /// <summary>A longer text leaves a window with none. Text boxes keep their own, and have no such limit.</summary>
    private const int LongestText = ushort.MaxValue;

    public static nint Process(Window window, WindowMessage message)
    {
        switch (message.Id)
        {
            case WM_NCCREATE or WM_NCACTIVATE:
                return 1;
            case WM_SETTEXT:
                window.Text = message.Text is { Length: <= LongestText } text ? text : "";
                return 1;
            case WM_GETTEXT:
                return Memory.WriteText(message.L, message.Index, window.Text);
            case WM_GETTEXTLENGTH:
                return window.Text.Length;
            case WM_GETICON:
                return (IconSize)message.W == ICON_BIG ? window.LargeIcon : window.SmallIcon;
            case WM_QUERYUISTATE:
                return (nint)window.HiddenCues;
            case WM_CTLCOLOREDIT or WM_CTLCOLORLISTBOX:
                return UseColors(message, Color.White);
            case > WM_CTLCOLORLISTBOX and <= WM_CTLCOLORSTATIC:
                return UseColors(message, Palette.Control);
            default:
                React(window, message);
                return DefaultInput.Process(window, message) ?? 0;
        }
    }

    private static void React(Window window, WindowMessage message)
    {
        switch (message.Id)
        {
            case WM_NCCALCSIZE:
                message.Data<Rect>() = ClientArea(window, message.Data<Rect>());
                break;
            case WM_WINDOWPOSCHANGED:
                AnnouncePosition(window, message.Data<WindowPosition>().Flags);
                break;
            case WM_ACTIVATE when (Activation)(short)message.W != WA_INACTIVE:
                window.Thread.Input.SetFocus(window);
                break;
            case WM_CANCELMODE when window.Thread.Input.Capture == window:
                window.Thread.Input.SetCapture(null);
                break;
            case WM_NCLBUTTONDOWN or WM_NCLBUTTONDBLCLK when (HitArea)message.W is HTHSCROLL or HTVSCROLL:
                ScrollBarTracker.Press(window, message.Point);
                break;
            case WM_CLOSE:
                window.Destroy();
                break;
            case WM_SYSCOMMAND:
                RunCommand(window, (SystemCommand)(message.Index & CommandMask));
                break;
            case WM_SETICON when (IconSize)message.W == ICON_BIG:
                window.LargeIcon = message.L;
                break;
            case WM_SETICON:
                window.SmallIcon = message.L;
                break;
            case WM_PAINT:
                window.BeginPaint(out _).Dispose();
                break;
            case WM_NCPAINT when window.Screen is { } screen:
                FramePainter.Paint(window, screen);
                MenuBar.Paint(window, screen);
                break;
            case WM_PRINT:
                window.Print(DeviceContext.From(message.W), (PrintFlags)message.L);
                break;
            case WM_CHANGEUISTATE when window.Parent is { } parent:
                parent.Send(message);
                break;
            case WM_CHANGEUISTATE when CuesAfter(window, message) != window.HiddenCues:
                window.Send(message with { Id = WM_UPDATEUISTATE });
                break;
            case WM_UPDATEUISTATE:
                window.HiddenCues = CuesAfter(window, message);
                foreach (var child in window.Children.FrontToBack)
                {
                    child.Send(message);
                }

                break;
        }
    }

    /// <summary>A window that is too small for its sunken edge goes without.</summary>
    private static Rectangle ClientArea(Window window, Rectangle bounds)
    {
        var isTooSmall = Math.Min(bounds.Width, bounds.Height) < 2 * Metrics.Edge;
        var extended = window.ExtendedStyle & ~(isTooSmall ? WS_EX_CLIENTEDGE : 0);
        var frame = Metrics.Current.NonClient(window.Style, extended) + window.ScrollBarRoom();
        frame.Top += MenuBar.HeightOn(window);
        var client = bounds.Inset(frame);
        return window.Has(WS_MINIMIZE) ? client with { Size = default } : client;
    }

    private static void AnnouncePosition(Window window, PositionFlags flags)
    {
        if (!flags.HasFlag(SWP_NOCLIENTMOVE))
        {
            window.SendMove();
        }

        if (!flags.HasFlag(SWP_NOCLIENTSIZE))
        {
            window.SendSize();
        }
    }

    private static void RunCommand(Window window, SystemCommand command)
    {
        switch (command)
        {
            case SC_CLOSE:
                window.Send(WM_CLOSE);
                break;
            case SC_MINIMIZE:
                window.Show(SW_MINIMIZE);
                break;
            case SC_MAXIMIZE:
                window.Show(SW_SHOWMAXIMIZED);
                break;
            case SC_RESTORE:
                window.Show(SW_RESTORE);
                break;
        }
    }

    private static KeyboardCues CuesAfter(Window window, WindowMessage message) => (CueAction)(short)message.W switch
    {
        UIS_SET => window.HiddenCues | (KeyboardCues)(message.Index >> 16),
        UIS_CLEAR => window.HiddenCues & ~(KeyboardCues)(message.Index >> 16),
        _ => window.HiddenCues,
    };

    private static nint UseColors(WindowMessage message, Color background)
    {
        var context = DeviceContext.From(message.W);
        (context.State.TextColor, context.State.BackColor) = (Color.Black, background);
        return StockObjects.Brush(background).Handle;
    }
}
