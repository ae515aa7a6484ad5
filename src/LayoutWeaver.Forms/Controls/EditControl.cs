using System.Globalization;
using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Desktop;
using LayoutWeaver.Forms.Themes;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls;

/// <summary>A text box, alone or inside a combo box, a spinner or a grid. The caret is never drawn.</summary>
internal partial class EditControl(Window window) : NativeControl(window)
{
    private EditView? view;
    private char? mask;
    private int? toReveal;
    private int? margin;
    private bool hasThinBorder;

    public override Mood? FieldMood => Mood;

    protected EditBuffer Buffer { get; } = new();

    protected override DialogCodes WantedKeys =>
        DLGC_WANTARROWS | DLGC_WANTCHARS | DLGC_HASSETSEL | (HasStyle(ES_MULTILINE) ? DLGC_WANTALLKEYS : 0);

    protected virtual string LineBreak => "\r\n";

    private char Mask => mask ?? (HasStyle(ES_PASSWORD) ? '●' : '\0');

    private Rectangle TextArea
    {
        get
        {
            var inset = hasThinBorder ? Metrics.Edge : Window.Has(WS_EX_CLIENTEDGE) ? Metrics.Border : 0;
            var side = inset + (margin ?? Display.Hairline);
            return Window.ClientRectangle.Inset(new Padding(side, inset, side, 0));
        }
    }

    private int VisibleLines => Math.Max(1, TextArea.Height / Font.Height);

    /// <summary>
    /// Scrolling waits until this is read, or a log that is appended to would be laid out for each line.
    /// </summary>
    private int FirstLine
    {
        get
        {
            if (toReveal is { } index && View.LineOf(index) is var line)
            {
                FirstLine = Math.Clamp(field, line - VisibleLines + 1, line);
            }

            return field;
        }
        set => (field, toReveal) = (value, null);
    }

    private Point TextCorner => TextArea.Location.Minus(new Point(0, FirstLine * Font.Height));

    private EditView View
    {
        get
        {
            var text = Mask == '\0' ? Buffer.Text : new string(Mask, Buffer.Text.Length);
            var flags = DT_NOPREFIX | DT_EDITCONTROL | Direction
                | (HasStyle(ES_CENTER) ? DT_CENTER : 0)
                | (HasStyle(ES_RIGHT) ? DT_RIGHT : 0)
                | (HasStyle(ES_MULTILINE) ? DT_EXPANDTABS : DT_SINGLELINE)
                | (HasStyle(ES_AUTOHSCROLL) ? 0 : DT_WORDBREAK);
            return view?.Shows(text, Font, TextArea.Width, flags) == true
                ? view
                : view = new EditView(text, Font, TextArea.Width, flags);
        }
    }

    public override nint Process(WindowMessage message)
    {
        switch (message.Id)
        {
            case WM_NCCREATE:
                // An edit control draws a thin border inside its client area.
                hasThinBorder = Window.Has(WS_BORDER);
                Window.Set(WS_BORDER, false);
                Buffer.Reset(Normalize(Window.Text));
                Publish(notify: false);
                return Changed(1);
            case WM_SETTEXT:
                Buffer.Reset(Normalize(message.Text));
                FirstLine = 0;
                Publish(notify: !HasStyle(ES_MULTILINE));
                return Changed(1);
            case WM_NCPAINT or WM_PRINT:
                UpdateScrollBars();
                return base.Process(message);
            default:
                return Read(message) ?? (Write(message) || Edit(message) ? Changed(1) : base.Process(message));
        }
    }

    protected override void Paint(DeviceContext context, Rectangle client)
    {
        var (text, back) =
            AskColors(context, Window.IsEnabled && !HasStyle(ES_READONLY) ? WM_CTLCOLOREDIT : WM_CTLCOLORSTATIC);
        context.Box(client, back, hasThinBorder ? Palette.WindowFrame : back);
        context.Confine(HasStyle(ES_MULTILINE) ? TextArea with { Height = VisibleLines * Font.Height } : TextArea);
        var showsSelection = Window.HasFocus || HasStyle(ES_NOHIDESEL);
        View.Draw(context, TextCorner, text, Buffer.Start, showsSelection ? Buffer.End : Buffer.Start);
    }

    /// <summary>Replaces the selection, as typing or pasting would.</summary>
    protected void Insert(string text)
    {
        if (Buffer.Replace(Normalize(text)))
        {
            Publish(notify: true);
        }
    }

    protected virtual string Normalize(string text) =>
        HasStyle(ES_UPPERCASE) ? text.ToUpper(CultureInfo.CurrentCulture)
        : HasStyle(ES_LOWERCASE) ? text.ToLower(CultureInfo.CurrentCulture)
        : text;

    protected virtual void Publish(bool notify)
    {
        Window.Text = Buffer.Text;
        if (notify)
        {
            Command(EN_UPDATE);
            Command(EN_CHANGE);
        }
    }

    private nint? Read(WindowMessage message)
    {
        switch ((EditMessage)message.Id)
        {
            case EM_GETSEL:
                Memory.WriteOptional(message.W, Buffer.Start);
                Memory.WriteOptional(message.L, Buffer.End);
                return WindowMessage.Pack(Buffer.Start, Buffer.End);
            case EM_POSFROMCHAR:
                var position = View.PositionOf(message.Index).Plus(TextCorner);
                return WindowMessage.Pack(position.X, position.Y);
            case EM_CHARFROMPOS:
                var index = View.IndexAt(message.Point.Minus(TextCorner));
                return WindowMessage.Pack(index, View.LineOf(index));
        }

        return (EditMessage)message.Id switch
        {
            EM_GETMODIFY => WindowMessage.Flag(Buffer.IsModified),
            EM_CANUNDO => WindowMessage.Flag(Buffer.CanUndo),
            EM_GETPASSWORDCHAR => Mask,
            EM_GETLINECOUNT => View.LineCount,
            EM_GETFIRSTVISIBLELINE => FirstLine,
            EM_LINEFROMCHAR => View.LineOf(message.Index < 0 ? Buffer.Start : message.Index),
            EM_LINEINDEX when message.Index >= View.LineCount => -1,
            EM_LINEINDEX => View.StartOf(message.Index < 0 ? View.LineOf(Buffer.Caret) : message.Index),
            _ => null,
        };
    }

    private bool Write(WindowMessage message)
    {
        switch ((EditMessage)message.Id)
        {
            case EM_SETSEL:
                Buffer.Select(message.Index, message.Value);
                break;
            case EM_REPLACESEL:
                Insert(message.Text);
                RevealCaret();
                break;
            case EM_UNDO:
                Publish(notify: Buffer.Undo());
                break;
            case EM_EMPTYUNDOBUFFER:
                Buffer.ForgetUndo();
                break;
            case EM_LIMITTEXT:
                Buffer.Limit = message.Index > 0 ? message.Index : int.MaxValue;
                break;
            case EM_SETMODIFY:
                Buffer.IsModified = message.W != 0;
                break;
            case EM_SETPASSWORDCHAR:
                mask = (char)message.W;
                break;
            case EM_SETREADONLY:
                Window.Set((WindowStyles)ES_READONLY, message.W != 0);
                break;
            case EM_SETMARGINS:
                margin = Math.Max(0, message.Point.X);
                break;
            case EM_LINESCROLL:
                FirstLine = Math.Clamp(FirstLine + message.Value, 0, View.LineCount - 1);
                break;
            case EM_SCROLLCARET:
                RevealCaret();
                break;
            default:
                return false;
        }

        return true;
    }

    private void RevealCaret() => toReveal = HasStyle(ES_MULTILINE) ? Buffer.Caret : null;

    private void UpdateScrollBars()
    {
        Window.VerticalScroll.Set(0, View.LineCount - 1, VisibleLines, FirstLine);
        Window.HorizontalScroll.Set(0, View.Width, TextArea.Width, 0);
    }
}
