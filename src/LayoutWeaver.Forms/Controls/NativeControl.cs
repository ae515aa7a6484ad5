using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Desktop;
using LayoutWeaver.Forms.Themes;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls;

/// <summary>
/// A control that Windows itself would implement. It keeps that control's state, and draws its likeness.
/// </summary>
internal abstract class NativeControl(Window window) : INativeControl
{
    private nint fontHandle;

    public virtual Mood? FieldMood => null;

    /// <summary>Who hears the control's news: its parent or, for a pop-up, the control that dropped it down.</summary>
    public Window? Listener { get => field ?? window.Parent; set; }

    public GdiFont Font { get => field ?? StockObjects.MessageFont; private set; }

    protected Window Window => window;

    protected Mood Mood => !window.IsEnabled ? Mood.Disabled
        : window.Contains(window.Thread.Input.Focus) ? Mood.Focused
        : Mood.Normal;

    /// <summary>The reading order and alignment that the window's extended styles ask for.</summary>
    protected DrawTextFormat Direction =>
        (window.Has(WS_EX_RTLREADING) ? DT_RTLREADING : 0)
        | (window.Has(WS_EX_RIGHT) ? DT_RIGHT : 0);

    /// <summary>Hides the underline of a mnemonic until the keyboard has been used.</summary>
    protected DrawTextFormat Mnemonics => window.HiddenCues.HasFlag(UISF_HIDEACCEL) ? DT_HIDEPREFIX : 0;

    /// <summary>The keys that the control wants for itself, rather than for moving about the form.</summary>
    protected virtual DialogCodes WantedKeys => 0;

    public virtual nint Process(WindowMessage message)
    {
        switch (message.Id)
        {
            case WM_SETFONT:
                (fontHandle, Font) = (message.W, message.W == 0 ? Font : GdiObject.From<GdiFont>(message.W));
                OnFontChanged();
                return Changed();
            case WM_GETFONT:
                return fontHandle;
            case WM_GETDLGCODE:
                return (nint)WantedKeys;
            case WM_ERASEBKGND:
                return 1;
            case WM_PAINT or WM_PRINTCLIENT when message.W != 0:
                PaintOn(DeviceContext.From(message.W));
                return 0;
            case WM_PAINT:
                using (var context = window.BeginPaint(out _))
                {
                    PaintOn(context);
                }

                return 0;
            case WM_ENABLE or WM_SETTEXT or WM_SETFOCUS or WM_KILLFOCUS:
                return Changed(DefaultProcedure.Process(window, message));
            default:
                return DefaultProcedure.Process(window, message);
        }
    }

    /// <summary>Draws the client area, on a context that already has the control's font.</summary>
    protected abstract void Paint(DeviceContext context, Rectangle client);

    protected virtual void OnFontChanged()
    {
    }

    protected bool HasStyle<TStyles>(TStyles bits)
        where TStyles : unmanaged, Enum => window.HasStyle(bits);

    /// <summary>Schedules a repaint, and passes on the result of the message that made it necessary.</summary>
    protected nint Changed(nint result = 0)
    {
        window.Invalidate();
        return result;
    }

    /// <summary>The same, if the message was served at all.</summary>
    protected nint? ChangedIf(nint? result) => result is { } served ? Changed(served) : null;

    protected nint? ChangedIf(bool isServed) => isServed ? Changed() : null;

    /// <summary>Takes the focus, and returns false if validation or a handler sent it elsewhere.</summary>
    protected bool TakeFocus()
    {
        window.Thread.Input.SetFocus(window);
        return window.HasFocus;
    }

    protected void ReleaseMouse()
    {
        if (window.Thread.Input.Capture == window)
        {
            window.Thread.Input.SetCapture(null);
        }
    }

    /// <summary>Tells the parent by WM_COMMAND, as the older controls do.</summary>
    protected void Command<TNotification>(TNotification code)
        where TNotification : unmanaged, Enum =>
        Listener?.Send(WM_COMMAND, WindowMessage.Pack((int)window.Id, code.Code()), window.Handle);

    /// <summary>The start of a notification, which the newer controls send by <see cref="Notify"/>.</summary>
    protected NotifyHeader Header<TNotification>(TNotification code)
        where TNotification : unmanaged, Enum => window.Announce(code);

    /// <summary>Tells the parent by WM_NOTIFY, and returns whether it objects.</summary>
    protected bool Notify<T>(T notification)
        where T : unmanaged => (Listener?.Send(WM_NOTIFY, window.Id, ref notification) ?? 0) != 0;

    /// <summary>Has the parent draw an item of an owner-drawn control.</summary>
    protected void AskToDraw(DeviceContext context, int index, Rectangle bounds, DrawItemState state)
    {
        var item =
            new ItemToDraw(0, (int)window.Id, index, ODA_DRAWENTIRE, state, window.Handle, context.Handle, bounds, 0);
        Listener?.Send(WM_DRAWITEM, window.Id, ref item);
    }

    /// <summary>Asks the parent, which is how a control learns its <c>ForeColor</c> and <c>BackColor</c>.</summary>
    protected (Color Text, Color Back) AskColors(DeviceContext context, MessageId question)
    {
        var answer = Listener?.Send(question, context.Handle, window.Handle) ?? 0;
        var back = GdiObject.Find(answer) is GdiBrush brush ? brush.Color : Palette.Control;
        return (window.IsEnabled ? context.State.TextColor : Palette.GrayText, back);
    }

    private void PaintOn(DeviceContext target)
    {
        using var context = target.Nested(window.ClientRectangle);
        context.Select(Font);
        Paint(context, window.ClientRectangle);
    }
}
