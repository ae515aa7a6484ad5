using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Themes;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.Sliders;

/// <summary>A slider. It moves itself, and then tells its parent in the words of a scroll bar.</summary>
internal sealed class TrackBarControl(Window window) : NativeControl(window)
{
    private const int RepeatTimer = 1, RepeatDelay = 500;

    private readonly SliderState state = new();
    private ScrollCommand? held;
    private Point pointer;

    /// <summary>How far into the thumb the pointer took hold of it.</summary>
    private int grip;

    public SliderLayout Layout => new(state, Window.ClientRectangle, (TrackBarStyles)Window.Style);

    protected override DialogCodes WantedKeys => DLGC_WANTARROWS;

    public override nint Process(WindowMessage message) => state.Answer(message) ?? Measure(message)
        ?? ChangedIf(state.Set(message)) ?? ChangedIf(React(message)) ?? base.Process(message);

    protected override void Paint(DeviceContext context, Rectangle client)
    {
        context.Fill(client, AskColors(context, WM_CTLCOLORSTATIC).Back);
        Theme.SliderTrack(context, Layout.Channel);
        Theme.SliderThumb(context, Place(Layout.Thumb), Mood);
        foreach (var tick in Layout.Ticks())
        {
            context.Fill(Place(tick), Theme.Tick);
        }

        Rectangle Place(Rectangle part) => Window.IsMirrored ? part.Mirrored(client.Width) : part;
    }

    private nint? Measure(WindowMessage message)
    {
        switch ((TrackBarMessage)message.Id)
        {
            case TBM_GETTHUMBRECT:
                message.Data<Rect>() = Layout.Thumb;
                return 0;
            case TBM_GETCHANNELRECT:
                // As on Windows, the channel of an upright slider is given as if it lay flat.
                message.Data<Rect>() = HasStyle(TBS_VERT) ? Layout.Channel.Transposed() : Layout.Channel;
                return 0;
            case TBM_GETTHUMBLENGTH:
                return Theme.SliderThumbSize.Height;
            case TBM_GETNUMTICS:
                return HasStyle(TBS_NOTICKS) ? 0 : state.Ticks(HasStyle(TBS_AUTOTICKS), short.MaxValue).Count() + 2;
            default:
                return null;
        }
    }

    private bool React(WindowMessage message)
    {
        switch (message.Id)
        {
            case WM_KEYDOWN or WM_KEYUP when ScrollBarControl.CommandFor((Keys)message.W) is { } command:
                Move(message.Id == WM_KEYDOWN ? command : SB_ENDSCROLL);
                return true;
            case WM_LBUTTONDOWN or WM_LBUTTONDBLCLK when TakeFocus():
                (held, pointer, grip) =
                    (Layout.CommandAt(message.Point), message.Point, Layout.DistanceTo(message.Point));
                Window.Thread.Input.SetCapture(Window);
                Window.Thread.Queue.StartTimer(Window.Handle, RepeatTimer, RepeatDelay);
                TurnPage();
                return true;
            case WM_TIMER when message.W == RepeatTimer:
                TurnPage();
                return true;
            case WM_MOUSEMOVE when held is not null:
                Drag(pointer = message.Point);
                return true;
            case WM_LBUTTONUP or WM_CAPTURECHANGED when held is { } released:
                Release(released);
                return true;
            default:
                return false;
        }
    }

    private void TurnPage()
    {
        if (held is SB_PAGEUP or SB_PAGEDOWN && Layout.CommandAt(pointer) == held)
        {
            Move(held.Value);
        }
    }

    private void Drag(Point point)
    {
        var (before, distance) = (state.Position, Layout.DistanceTo(point) - grip);
        state.MoveTo(held == SB_THUMBTRACK && distance != 0 ? Layout.PositionAfter(distance) : before);
        if (state.Position != before)
        {
            Move(SB_THUMBTRACK);
        }
    }

    private void Release(ScrollCommand released)
    {
        held = null;
        Window.Thread.Queue.StopTimer(Window.Handle, RepeatTimer);
        ReleaseMouse();
        if (released == SB_THUMBTRACK)
        {
            Move(SB_THUMBPOSITION);
        }

        Move(SB_ENDSCROLL);
    }

    private void Move(ScrollCommand command)
    {
        state.Move(command);
        var position = command is SB_THUMBTRACK or SB_THUMBPOSITION ? state.Position : 0;
        Listener?.Send(
            HasStyle(TBS_VERT) ? WM_VSCROLL : WM_HSCROLL, WindowMessage.Pack((int)command, position), Window.Handle);
    }
}
