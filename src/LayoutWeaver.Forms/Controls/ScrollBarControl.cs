using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls;

/// <summary>A scroll bar that is a window of its own. It only asks: its parent sets the position.</summary>
internal sealed class ScrollBarControl(Window window) : NativeControl(window)
{
    public ScrollRange Range { get; } = new();

    public ScrollBarLayout Layout => new(Window.ClientRectangle, Range, HasStyle(SBS_VERT));

    protected override DialogCodes WantedKeys => DLGC_WANTARROWS;

    private ScrollGesture Gesture => field ??= new ScrollGesture(Window, () => Layout, Request);

    public override nint Process(WindowMessage message)
    {
        Gesture.Follow(message);
        switch (message.Id)
        {
            case WM_LBUTTONDOWN or WM_LBUTTONDBLCLK:
                if (Window.Has(WS_TABSTOP))
                {
                    TakeFocus();
                }

                Gesture.Press(message.Point);
                return 0;
            case WM_LBUTTONUP:
                ReleaseMouse();
                return 0;
            case WM_KEYDOWN or WM_KEYUP when CommandFor((Keys)message.W) is { } command:
                Request((nint)(message.Id == WM_KEYDOWN ? command : SB_ENDSCROLL));
                return 0;
            default:
                return Serve(message) ?? base.Process(message);
        }
    }

    /// <summary>What a key means to a scroll bar, and to a slider too.</summary>
    public static ScrollCommand? CommandFor(Keys key) => key switch
    {
        Keys.Up or Keys.Left => SB_LINEUP,
        Keys.Down or Keys.Right => SB_LINEDOWN,
        Keys.PageUp => SB_PAGEUP,
        Keys.PageDown => SB_PAGEDOWN,
        Keys.Home => SB_TOP,
        Keys.End => SB_BOTTOM,
        _ => null,
    };

    protected override void Paint(DeviceContext context, Rectangle client) =>
        ScrollBarPainter.Paint(context, Layout, Window.IsEnabled);

    private nint? Serve(WindowMessage message)
    {
        var previous = Range.Position;
        switch ((ScrollBarMessage)message.Id)
        {
            case SBM_GETPOS:
                return previous;
            case SBM_SETPOS:
                Range.Set(Range.Minimum, Range.Maximum, Range.Page, message.Index);
                return Changed(previous);
            case SBM_GETRANGE:
                Memory.WriteOptional(message.W, Range.Minimum);
                Memory.WriteOptional(message.L, Range.Maximum);
                return 0;
            case SBM_SETRANGE or SBM_SETRANGEREDRAW:
                Range.Set(message.Index, message.Value, Range.Page, previous);
                return Changed(previous == Range.Position ? 0 : previous);
            case SBM_ENABLE_ARROWS:
                Range.DisabledArrows = (ScrollArrows)message.Index;
                return Changed(1);
            case SBM_GETSCROLLINFO:
                Range.Describe(ref message.Data<ScrollInfo>());
                return 1;
            case SBM_SETSCROLLINFO:
                Range.Set(message.Data<ScrollInfo>());
                return Changed(Range.Position);
            default:
                return null;
        }
    }

    private void Request(nint command) =>
        Changed(Window.Parent?.Send(HasStyle(SBS_VERT) ? WM_VSCROLL : WM_HSCROLL, command, Window.Handle) ?? 0);
}
