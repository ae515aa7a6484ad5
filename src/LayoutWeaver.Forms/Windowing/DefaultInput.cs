namespace LayoutWeaver.Forms.Windowing;

/// <summary>DefWindowProc's answers to the mouse and keyboard.</summary>
internal static class DefaultInput
{
    private const int HELPINFO_WINDOW = 1;

    /// <summary>The place of a context menu that the keyboard asked for.</summary>
    private const nint NoPlace = -1;

    /// <summary>Null for any other message.</summary>
    public static unsafe nint? Process(Window window, WindowMessage message)
    {
        var (input, key) = (window.Thread.Input, (Keys)message.Index);
        switch (message.Id)
        {
            case WM_NCHITTEST:
                return (nint)window.PartAt(message.Point);
            case WM_MOUSEACTIVATE:
                return window.Parent?.Send(message) is { } answer and not 0 ? answer : (nint)MA_ACTIVATE;
            case WM_MOUSEWHEEL or WM_CONTEXTMENU or WM_HELP:
                return window.Parent?.Send(message) ?? 0;
            case WM_RBUTTONUP:
                var at = Coordinates.ToScreen(window, message.Point);
                return window.Send(WM_CONTEXTMENU, window.Handle, WindowMessage.Pack(at.X, at.Y));
            case WM_KEYUP when key == Keys.Apps:
            case WM_SYSKEYDOWN when key == Keys.F10 && input.Modifiers == Keys.Shift:
                input.LastPressed = Keys.None;
                return window.Send(WM_CONTEXTMENU, window.Handle, NoPlace);
            case WM_KEYDOWN when key == Keys.F1:
                var help = new HelpRequest(
                    sizeof(HelpRequest), HELPINFO_WINDOW, (int)window.Id, window.Handle, 0, input.Pointer);
                return window.Send(WM_HELP, 0, ref help);
            case WM_SYSKEYDOWN when key == Keys.F4 && !window.Root.Class.Style.HasFlag(CS_NOCLOSE):
                window.Root.Post(WM_SYSCOMMAND, (nint)SC_CLOSE);
                return 0;
            case WM_SYSKEYUP when key is Keys.Menu or Keys.F10 && input.LastPressed == key:
                return window.Root.Send(WM_SYSCOMMAND, (nint)SC_KEYMENU);
            case WM_NCLBUTTONUP when CommandOf(window, (HitArea)message.W) is { } command:
                return window.Send(WM_SYSCOMMAND, (nint)command, message.L);
            default:
                return null;
        }
    }

    private static SystemCommand? CommandOf(Window window, HitArea button) => button switch
    {
        HTCLOSE => SC_CLOSE,
        HTMINBUTTON => SC_MINIMIZE,
        HTMAXBUTTON => window.Has(WS_MAXIMIZE) ? SC_RESTORE : SC_MAXIMIZE,
        _ => null,
    };
}
