using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Desktop;

namespace LayoutWeaver.Forms.Windowing;

/// <summary>DefWindowProc: what happens to a message that no one else handles.</summary>
internal static class DefaultProcedure
{
    private const int SetCues = 1;
    private const int ClearCues = 2;

    public static nint Process(Window window, WindowMessage message)
    {
        switch (message.Id)
        {
            case WM.NonClientCreate or WM.NonClientActivate:
                return 1;
            case WM.SetText:
                window.Text = message.Text;
                return 1;
            case WM.GetText:
                return Memory.WriteText(message.L, message.Index, window.Text);
            case WM.GetTextLength:
                return window.Text.Length;
            case WM.GetIcon:
                return message.W == 1 ? window.LargeIcon : window.SmallIcon;
            case WM.QueryUIState:
                return window.HiddenCues;
            case WM.EditColors or WM.ListBoxColors:
                return UseColors(message, Color.White);
            case > WM.ListBoxColors and <= WM.StaticColors:
                return UseColors(message, Palette.Control);
            default:
                React(window, message);
                return 0;
        }
    }

    private static void React(Window window, WindowMessage message)
    {
        switch (message.Id)
        {
            case WM.NonClientCalculateSize:
                var frame = Metrics.Current.NonClient(window.Style, window.ExtendedStyle) + window.ScrollBarRoom();
                var client = ((Rectangle)message.Data<Rect>()).Inset(frame);
                message.Data<Rect>() = window.Has(WindowStyles.Minimized) ? client with { Size = default } : client;
                break;
            case WM.PositionChanged:
                AnnouncePosition(window, message.Data<WindowPosition>().Flags);
                break;
            case WM.Activate when (short)message.W != 0:
                window.Thread.Input.SetFocus(window);
                break;
            case WM.CancelMode when window.Thread.Input.Capture == window:
                window.Thread.Input.SetCapture(null);
                break;
            case WM.Close:
                window.Destroy();
                break;
            case WM.SystemCommand:
                RunCommand(window, message.Index & 0xFFF0);
                break;
            case WM.SetIcon when message.W == 1:
                window.LargeIcon = message.L;
                break;
            case WM.SetIcon:
                window.SmallIcon = message.L;
                break;
            case WM.Paint:
                window.BeginPaint(out _).Dispose();
                break;
            case WM.NonClientPaint when window.Screen is { } screen:
                FramePainter.Paint(window, screen);
                break;
            case WM.Print:
                window.Print(DeviceContext.From(message.W), (PrintFlags)message.L);
                break;
            case WM.ChangeUIState when window.Parent is { } parent:
                parent.Send(message);
                break;
            case WM.ChangeUIState when CuesAfter(window, message) != window.HiddenCues:
                window.Send(message with { Id = WM.UpdateUIState });
                break;
            case WM.UpdateUIState:
                window.HiddenCues = CuesAfter(window, message);
                foreach (var child in window.Children.FrontToBack)
                {
                    child.Send(message);
                }

                break;
        }
    }

    private static void AnnouncePosition(Window window, PositionFlags flags)
    {
        if (!flags.HasFlag(PositionFlags.NoClientMove))
        {
            window.SendMove();
        }

        if (!flags.HasFlag(PositionFlags.NoClientSize))
        {
            window.SendSize();
        }
    }

    private static void RunCommand(Window window, int command)
    {
        const int Minimize = 0xF020, Maximize = 0xF030, Close = 0xF060, Restore = 0xF120;
        switch (command)
        {
            case Close:
                window.Send(WM.Close);
                break;
            case Minimize:
                window.Show(ShowCommand.Minimize);
                break;
            case Maximize:
                window.Show(ShowCommand.Maximized);
                break;
            case Restore:
                window.Show(ShowCommand.Restore);
                break;
        }
    }

    private static int CuesAfter(Window window, WindowMessage message) => (short)message.W switch
    {
        SetCues => window.HiddenCues | (message.Index >> 16),
        ClearCues => window.HiddenCues & ~(message.Index >> 16),
        _ => window.HiddenCues,
    };

    private static nint UseColors(WindowMessage message, Color background)
    {
        var context = DeviceContext.From(message.W);
        (context.State.TextColor, context.State.BackColor) = (Color.Black, background);
        return StockObjects.Brush(background).Handle;
    }
}
