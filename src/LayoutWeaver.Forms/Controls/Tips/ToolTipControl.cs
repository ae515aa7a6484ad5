using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.Tips;

/// <summary>A tool tip: a pop-up that shows when the pointer has rested on a tool, or when a program says.</summary>
internal sealed class ToolTipControl(Window window) : NativeControl(window)
{
    private const int ShowTimer = 1, HideTimer = 2, PointerHeight = 20;

    private readonly ToolList tools = new(window);
    private readonly TipAppearance appearance = new();
    private readonly TipDelays delays = new();
    private bool isActive = true;

    /// <summary>The tool under the pointer, whether or not its tip shows.</summary>
    private Tool? hovered;

    private Tool? shown;
    private Point pointer;
    private Point? trackPosition;

    private DrawTextFormat Flags => DT_EXPANDTABS | (HasStyle(TTS_NOPREFIX) ? DT_NOPREFIX : DT_HIDEPREFIX)
        | (shown?.Options.HasFlag(TTF_RTLREADING) == true ? DT_RTLREADING | DT_RIGHT : 0);

    private bool IsTracking => shown?.Options.HasFlag(TTF_TRACK) ?? false;

    public override nint Process(WindowMessage message)
    {
        switch (message.Id)
        {
            case WM_NCCREATE:
                Window.Style = (Window.Style & ~WS_CAPTION) | WS_POPUP;
                Window.ExtendedStyle |= WS_EX_TOPMOST | WS_EX_TOOLWINDOW | WS_EX_NOACTIVATE;
                return 1;
            case WM_NCCALCSIZE:
                return 0;
            case WM_NCHITTEST:
                return (nint)HTTRANSPARENT;
            case WM_GETFONT when base.Process(message) == 0:
                return Font.Handle;
            case WM_TIMER when message.W == ShowTimer:
                Show(HasStyle(TTS_ALWAYSTIP) || hovered?.Target?.Root == Window.Thread.Input.Active ? hovered : null);
                return 0;
            case WM_TIMER when message.W == HideTimer:
                Hide();
                return 0;
            case var _ when tools.Change(message):
                Refresh();
                return 1;
            default:
                return tools.Answer(message) ?? appearance.Serve(message) ?? Serve(message) ?? base.Process(message);
        }
    }

    protected override void Paint(DeviceContext context, Rectangle client) =>
        appearance.Paint(context, client, Window.Text, Flags);

    private nint? Serve(WindowMessage message)
    {
        switch ((ToolTipMessage)message.Id)
        {
            case TTM_GETCURRENTTOOLW:
                return ToolList.Describe(shown, message);
            case TTM_GETDELAYTIME:
                return delays[(ToolTipDelay)message.Index];
            case TTM_GETBUBBLESIZE:
                var size = appearance.Measure(tools.Named(message)?.TextFor(Window) ?? "", Font, Flags);
                return WindowMessage.Pack(size.Width, size.Height);
            case TTM_SETDELAYTIME:
                delays.Set((ToolTipDelay)message.Index, message.Value);
                break;
            case TTM_RELAYEVENT:
                Follow(message.Data<QueuedMessage>());
                break;
            case TTM_ACTIVATE:
                (isActive, hovered) = (message.W != 0, message.W != 0 ? hovered : null);
                Refresh();
                break;
            case TTM_UPDATE:
                Refresh();
                break;
            case TTM_TRACKPOSITION:
                trackPosition = message.Point;
                Refresh();
                break;
            case TTM_TRACKACTIVATE when message.W != 0:
                Show(tools.Named(message));
                break;
            case TTM_POPUP:
                Show(hovered);
                break;
            case TTM_POP or TTM_TRACKACTIVATE:
                Hide();
                break;
            default:
                return null;
        }

        return 0;
    }

    /// <summary>
    /// Follows the mouse in the window of a tool. A press puts the tip away until the pointer comes again.
    /// </summary>
    private void Follow(QueuedMessage mouse)
    {
        if (IsTracking || Window.Find(mouse.Window) is not { } source)
        {
            return;
        }

        if (mouse.Id == WM_MOUSEMOVE)
        {
            pointer = Coordinates.ToScreen(source, mouse.Message.Point);
            Hover(tools.All.Where(tool => tool.Covers(source, mouse.Message.Point))
                .MinBy(tool => tool.Options.HasFlag(TTF_IDISHWND)));
        }
        else if (hovered?.Target == source)
        {
            hovered = mouse.Id is WM_MOUSELEAVE or WM_DESTROY ? null : hovered;
            Hide();
        }
    }

    private void Hover(Tool? tool)
    {
        if (tool != hovered && isActive)
        {
            var delay = delays[shown is null ? TTDT_INITIAL : TTDT_RESHOW];
            hovered = tool;
            Hide();
            if (tool is not null)
            {
                Window.Thread.Queue.StartTimer(Window.Handle, ShowTimer, delay);
            }
        }
    }

    /// <summary>Catches up with a change to the tools: one may have gone, or come beneath a pointer at rest.</summary>
    private void Refresh()
    {
        if (shown is not null && (!isActive || !tools.All.Contains(shown)))
        {
            Hide();
        }
        else if (shown is not null)
        {
            Place(shown);
            return;
        }

        var resting = Window.Thread.Input.Pointer;
        if (Window.Thread.Input.Tracking.Beneath is { } under)
        {
            var point = Coordinates.FromScreen(under, resting);
            Follow(new QueuedMessage(under.Handle, WM_MOUSEMOVE, 0, WindowMessage.Pack(point.X, point.Y)));
        }
    }

    private void Show(Tool? tool)
    {
        Window.Thread.Queue.StopTimer(Window.Handle, ShowTimer);
        if (tool is null || !isActive || !tools.All.Contains(tool) || tool.TextFor(Window) == "")
        {
            return;
        }

        Place(shown = tool);
        Tell(tool, TTN_SHOW);
        Window.SetPosition(0, default, Placement.InPlace | SWP_NOACTIVATE | (shown is null ? 0 : SWP_SHOWWINDOW));
        if (!IsTracking)
        {
            Window.Thread.Queue.StartTimer(Window.Handle, HideTimer, delays[TTDT_AUTOPOP]);
        }
    }

    private void Place(Tool tool)
    {
        Window.Text = tool.TextFor(Window);
        var (size, screen) = (appearance.Measure(Window.Text, Font, Flags), Display.WorkArea);
        var corner = IsTracking && trackPosition is { } given ? given
            : IsTracking || tool.Options.HasFlag(TTF_CENTERTIP)
                ? new Point(tool.ScreenBounds.Centered(size.Width, 0).X, tool.ScreenBounds.Bottom)
            : pointer with { Y = pointer.Y + Display.Scale(PointerHeight) };
        corner =
            new Point(Math.Min(corner.X, screen.Right - size.Width), Math.Min(corner.Y, screen.Bottom - size.Height));
        Window.Move(new Rectangle(corner, size));
        Changed();
    }

    private void Hide()
    {
        Window.Thread.Queue.StopTimer(Window.Handle, ShowTimer);
        Window.Thread.Queue.StopTimer(Window.Handle, HideTimer);
        if (shown is { } tool)
        {
            Tell(tool, TTN_POP);
            shown = null;
            Window.Show(SW_HIDE);
        }
    }

    private void Tell(Tool tool, ToolTipNotification code)
    {
        var header = new NotifyHeader(Window.Handle, tool.Id, (int)code);
        Window.Find(tool.Owner)?.Send(WM_NOTIFY, tool.Id, ref header);
    }
}
