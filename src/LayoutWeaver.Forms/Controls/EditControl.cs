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
    public const int GetSelection = 0xB0, SetSelection = 0xB1, GetModified = 0xB8, SetLimit = 0xC5;
    public const int TextChanged = 0x300, TextUpdating = 0x400;
    public const int ScrollsSideways = 0x80;

    private const int ScrollLines = 0xB6, ScrollToCaret = 0xB7, SetModified = 0xB9;
    private const int GetLineCount = 0xBA, GetLineStart = 0xBB, ReplaceSelection = 0xC2, CanUndo = 0xC6, Undo = 0xC7;
    private const int GetLine = 0xC9, SetPassword = 0xCC, ForgetUndo = 0xCD, GetFirstLine = 0xCE, SetReadOnly = 0xCF;
    private const int GetPassword = 0xD2, SetMargins = 0xD3, GetPosition = 0xD6, GetIndex = 0xD7;
    private const int Centered = 1, RightAligned = 2, Multiline = 4, Uppercase = 8, Lowercase = 0x10, Password = 0x20;
    private const int KeepsSelection = 0x100, ReadOnly = 0x800;

    private EditView? view;
    private char? mask;
    private int? toReveal;
    private int? margin;
    private bool hasThinBorder;

    public override Mood? FieldMood => Mood;

    protected EditBuffer Buffer { get; } = new();

    /// <summary>Arrows and characters, and in a multi-line box every other key too.</summary>
    protected override int WantedKeys => HasStyle(Multiline) ? 0x8D : 0x89;

    protected virtual string LineBreak => "\r\n";

    private char Mask => mask ?? (HasStyle(Password) ? '●' : '\0');

    private Rectangle TextArea
    {
        get
        {
            var inset = hasThinBorder ? 2 : Window.Has(ExtendedStyles.ClientEdge) ? 1 : 0;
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
                | (HasStyle(Centered) ? DT_CENTER : 0)
                | (HasStyle(RightAligned) ? DT_RIGHT : 0)
                | (HasStyle(Multiline) ? DT_EXPANDTABS : DT_SINGLELINE)
                | (HasStyle(ScrollsSideways) ? 0 : DT_WORDBREAK);
            return view?.Shows(text, Font, TextArea.Width, flags) == true
                ? view
                : view = new EditView(text, Font, TextArea.Width, flags);
        }
    }

    public override nint Process(WindowMessage message) =>
        Read(message) ?? (Write(message) || Edit(message) ? Changed(1) : base.Process(message));

    protected override void Paint(DeviceContext context, Rectangle client)
    {
        var (text, back) =
            AskColors(context, Window.IsEnabled && !HasStyle(ReadOnly) ? WM.EditColors : WM.StaticColors);
        context.Box(client, back, hasThinBorder ? Palette.WindowFrame : back);
        context.Confine(TextArea with { Height = HasStyle(Multiline) ? VisibleLines * Font.Height : TextArea.Height });
        var showsSelection = Window.HasFocus || HasStyle(KeepsSelection);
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
        HasStyle(Uppercase) ? text.ToUpper(CultureInfo.CurrentCulture)
        : HasStyle(Lowercase) ? text.ToLower(CultureInfo.CurrentCulture)
        : text;

    protected virtual void Publish(bool notify)
    {
        Window.Text = Buffer.Text;
        if (notify)
        {
            Command(TextUpdating);
            Command(TextChanged);
        }
    }

    private nint? Read(WindowMessage message)
    {
        switch (message.Id)
        {
            case GetSelection:
                Memory.WriteOptional(message.W, Buffer.Start);
                Memory.WriteOptional(message.L, Buffer.End);
                return WindowMessage.Pack(Buffer.Start, Buffer.End);
            case GetPosition:
                var position = View.PositionOf(message.Index).Plus(TextCorner);
                return WindowMessage.Pack(position.X, position.Y);
            case GetIndex:
                var index = View.IndexAt(message.Point.Minus(TextCorner));
                return WindowMessage.Pack(index, View.LineOf(index));
            case WM.NonClientPaint or WM.Print:
                UpdateScrollBars();
                return null;
        }

        return message.Id switch
        {
            GetModified => WindowMessage.Flag(Buffer.IsModified),
            CanUndo => WindowMessage.Flag(Buffer.CanUndo),
            GetPassword => Mask,
            GetLineCount => View.LineCount,
            GetFirstLine => FirstLine,
            GetLine => View.LineOf(message.Index < 0 ? Buffer.Start : message.Index),
            GetLineStart when message.Index >= View.LineCount => -1,
            GetLineStart => View.StartOf(message.Index < 0 ? View.LineOf(Buffer.Caret) : message.Index),
            _ => null,
        };
    }

    private bool Write(WindowMessage message)
    {
        switch (message.Id)
        {
            case WM.NonClientCreate:
                // An edit control draws a thin border inside its client area.
                hasThinBorder = Window.Has(WindowStyles.Border);
                Window.Set(WindowStyles.Border, false);
                Buffer.Reset(Normalize(Window.Text));
                Publish(notify: false);
                break;
            case WM.SetText:
                Buffer.Reset(Normalize(message.Text));
                FirstLine = 0;
                Publish(notify: !HasStyle(Multiline));
                break;
            case SetSelection:
                Buffer.Select(message.Index, message.Value);
                break;
            case ReplaceSelection:
                Insert(message.Text);
                RevealCaret();
                break;
            case Undo:
                Publish(notify: Buffer.Undo());
                break;
            case ForgetUndo:
                Buffer.ForgetUndo();
                break;
            case SetLimit:
                Buffer.Limit = message.Index > 0 ? message.Index : int.MaxValue;
                break;
            case SetModified:
                Buffer.IsModified = message.W != 0;
                break;
            case SetPassword:
                mask = (char)message.W;
                break;
            case SetReadOnly:
                Window.Set((WindowStyles)ReadOnly, message.W != 0);
                break;
            case SetMargins:
                margin = Math.Max(0, message.Point.X);
                break;
            case ScrollLines:
                FirstLine = Math.Clamp(FirstLine + message.Value, 0, View.LineCount - 1);
                break;
            case ScrollToCaret:
                RevealCaret();
                break;
            default:
                return false;
        }

        return true;
    }

    private void RevealCaret() => toReveal = HasStyle(Multiline) ? Buffer.Caret : null;

    private void UpdateScrollBars()
    {
        Window.VerticalScroll.Set(0, View.LineCount - 1, VisibleLines, FirstLine);
        Window.HorizontalScroll.Set(0, View.Width, TextArea.Width, 0);
    }
}
