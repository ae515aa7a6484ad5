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

    protected Window Window => window;

    protected GdiFont Font { get => field ?? StockObjects.MessageFont; private set; }

    protected Mood Mood => !window.IsEnabled ? Mood.Disabled
        : window.Contains(window.Thread.Input.Focus) ? Mood.Focused
        : Mood.Normal;

    /// <summary>The reading order and alignment that the window's extended styles ask for.</summary>
    protected DrawTextFormat Direction =>
        (window.Has(ExtendedStyles.RightToLeftReading) ? DT_RTLREADING : 0)
        | (window.Has(ExtendedStyles.RightAligned) ? DT_RIGHT : 0);

    /// <summary>Hides the underline of a mnemonic until the keyboard has been used.</summary>
    protected DrawTextFormat Mnemonics => (window.HiddenCues & 2) != 0 ? DT_HIDEPREFIX : 0;

    /// <summary>DLGC_*: the keys that the control wants for itself, rather than for moving about the form.</summary>
    protected virtual int WantedKeys => 0;

    public virtual nint Process(WindowMessage message)
    {
        switch (message.Id)
        {
            case WM.SetFont:
                (fontHandle, Font) = (message.W, message.W == 0 ? Font : GdiObject.From<GdiFont>(message.W));
                OnFontChanged();
                return Changed();
            case WM.GetFont:
                return fontHandle;
            case WM.GetDialogCode:
                return WantedKeys;
            case WM.EraseBackground:
                return 1;
            case WM.Paint or WM.PrintClient when message.W != 0:
                PaintOn(DeviceContext.From(message.W));
                return 0;
            case WM.Paint:
                using (var context = window.BeginPaint(out _))
                {
                    PaintOn(context);
                }

                return 0;
            case WM.Enable or WM.SetText or WM.SetFocus or WM.KillFocus:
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

    /// <summary>Tests one of the sixteen style bits that each class of control defines for itself.</summary>
    protected bool HasStyle(int bits) => ((int)window.Style & bits) != 0;

    /// <summary>Schedules a repaint, and passes on the result of the message that made it necessary.</summary>
    protected nint Changed(nint result = 0)
    {
        window.Invalidate();
        return result;
    }

    /// <summary>Tells the parent by WM_COMMAND, as the older controls do.</summary>
    protected void Command(int code) =>
        window.Parent?.Send(WM.Command, WindowMessage.Pack((int)window.Id, code), window.Handle);

    /// <summary>The start of a notification, which the newer controls send by <see cref="Notify"/>.</summary>
    protected NotifyHeader Header(int code) => new(window.Handle, window.Id, code);

    /// <summary>Tells the parent by WM_NOTIFY, and returns whether it objects.</summary>
    protected bool Notify<T>(T notification)
        where T : unmanaged => (window.Parent?.Send(WM.Notify, window.Id, ref notification) ?? 0) != 0;

    /// <summary>Has the parent draw an item of an owner-drawn control.</summary>
    protected void AskToDraw(DeviceContext context, int index, Rectangle bounds, DrawItemState state)
    {
        const int Entire = 1;
        var item = new ItemToDraw(0, (int)window.Id, index, Entire, state, window.Handle, context.Handle, bounds, 0);
        window.Parent?.Send(WM.DrawItem, window.Id, ref item);
    }

    /// <summary>Asks the parent, which is how a control learns its <c>ForeColor</c> and <c>BackColor</c>.</summary>
    protected (Color Text, Color Back) AskColors(DeviceContext context, int question)
    {
        var answer = window.Parent?.Send(question, context.Handle, window.Handle) ?? 0;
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
