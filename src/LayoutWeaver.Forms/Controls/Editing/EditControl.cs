using System.Globalization;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Desktop;
using LayoutWeaver.Forms.Themes;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.Editing;

/// <summary>A text box, alone or inside a combo box, a spinner or a grid. The caret is never drawn.</summary>
internal class EditControl : NativeControl
{
    public const string LineBreak = "\r\n";

    private const uint LongestLine = 0x7FFF_FFFE;

    private readonly EditInput input;
    private PlainView? view;

    public EditControl(Window window)
        : base(window)
    {
        (Appearance, input) = (new EditAppearance(window), new EditInput(window, this));
        Viewport = new EditViewport(window, LayOut, () => TextArea);
    }

    public override Mood? FieldMood => Mood;

    public virtual EditBuffer Buffer { get; } = new();

    public EditViewport Viewport { get; }

    public bool IsEditable => !HasStyle(ES_READONLY);

    public bool IsMultiline => HasStyle(ES_MULTILINE);

    protected EditAppearance Appearance { get; }

    protected virtual Rectangle TextArea => Appearance.TextArea;

    protected virtual bool ShowsSelection => Window.HasFocus || HasStyle(ES_NOHIDESEL);

    protected override DialogCodes WantedKeys =>
        DLGC_WANTARROWS | DLGC_WANTCHARS | DLGC_HASSETSEL | (IsMultiline ? DLGC_WANTALLKEYS : 0);

    private EditQueries Queries => field ??= new EditQueries(Buffer, Viewport, IsMultiline);

    private DrawTextFormat Flags => DT_NOPREFIX | DT_EDITCONTROL | Direction
        | (HasStyle(ES_CENTER) ? DT_CENTER : 0)
        | (HasStyle(ES_RIGHT) ? DT_RIGHT : 0)
        | (IsMultiline ? 0 : DT_SINGLELINE)
        | (Viewport.Wraps ? DT_WORDBREAK : 0);

    public override nint Process(WindowMessage message)
    {
        switch (message.Id)
        {
            case WM_NCCREATE:
                Appearance.HasThinBorder = Window.Has(WS_BORDER);
                Viewport.Wraps = IsMultiline && !HasStyle(ES_AUTOHSCROLL) && !Window.Has(WS_HSCROLL);
                Window.Set(WS_BORDER, false);
                return Load(new Passage(Normalize(Window.Text)), notify: false);
            case WM_SETTEXT:
                return Load(new Passage(Normalize(message.Text)), notify: !IsMultiline);
            case WM_SETFOCUS or WM_KILLFOCUS:
                Command(message.Id == WM_SETFOCUS ? EN_SETFOCUS : EN_KILLFOCUS);
                return base.Process(message);
            case WM_NCPAINT or WM_PRINT or WM_NCLBUTTONDOWN or WM_NCHITTEST:
                Viewport.UpdateRanges();
                return base.Process(message);
            case WM_HSCROLL or WM_VSCROLL or WM_MOUSEWHEEL when IsMultiline:
                return Scroll(message);
            default:
                return Queries.Answer(message) ?? Appearance.Answer(message)
                    ?? (Appearance.Set(message) || Write(message) || Transfer(message) || input.React(message)
                        ? Changed(1)
                        : base.Process(message));
        }
    }

    public virtual bool Accepts(char character) => char.IsControl(character)
        ? IsMultiline && character is '\r' or '\n' or '\t'
        : !HasStyle(ES_NUMBER) || char.IsDigit(character);

    /// <summary>Puts as much of a text as fits in place of the selection, as typing or pasting would.</summary>
    public void Insert(string text, UndoName name)
    {
        text = Normalize(text);
        if (text.Length > Buffer.Room)
        {
            text = text[..Buffer.Room];
            Command(EN_MAXTEXT);
        }

        Insert(new Passage(text), name);
    }

    protected virtual void Insert(Passage passage, UndoName name)
    {
        if (passage.Text.Length > 0 || Buffer.HasSelection)
        {
            Buffer.Replace(passage, name);
            Viewport.Reveal(Buffer.Caret);
            Publish(notify: true);
        }
    }

    protected nint Load(Passage passage, bool notify)
    {
        Buffer.Reset(passage);
        Viewport.Offset = default;
        Publish(notify);
        return Changed(1);
    }

    protected override void Paint(DeviceContext context, Rectangle client)
    {
        var (text, back) = Colors(context);
        context.Box(client, back, Appearance.HasThinBorder ? Palette.WindowFrame : back);
        context.Confine(IsMultiline ? TextArea with { Height = Viewport.PageHeight } : TextArea);
        Viewport.View.Draw(context, Viewport.Corner, text, Buffer.Start, ShowsSelection ? Buffer.End : Buffer.Start);
        if (Buffer.Text.Length == 0 && (Appearance.ShowsCueWithFocus || !Window.HasFocus))
        {
            context.DrawText(Appearance.Cue, TextArea, Palette.GrayText, Flags);
        }
    }

    protected override void OnFontChanged() => Appearance.FitMargins(Font);

    protected virtual (Color Text, Color Back) Colors(DeviceContext context) =>
        AskColors(context, Window.IsEnabled && IsEditable ? WM_CTLCOLOREDIT : WM_CTLCOLORSTATIC);

    protected virtual TextView LayOut()
    {
        var text = Appearance.Mask == '\0' ? Buffer.Text : new string(Appearance.Mask, Buffer.Text.Length);
        var source = new PlainView.Source(text, Font, TextArea.Width, Flags, Appearance.Tabs.For(Font));
        return view?.Shown == source ? view : view = new PlainView(source);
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

    protected virtual void Copy() => Clipboard.SetText(Buffer.Selected);

    protected virtual void Paste()
    {
        if (Clipboard.GetText() is { Length: > 0 } text)
        {
            Insert(IsMultiline ? text : text.Split('\r', '\n')[0], UID_PASTE);
        }
    }

    private bool Write(WindowMessage message)
    {
        switch ((EditMessage)message.Id)
        {
            case EM_SETSEL:
                Buffer.Select(message.Index, message.Value);
                break;
            case EM_REPLACESEL:
                Insert(message.Text, UID_UNKNOWN);
                break;
            case EM_UNDO or (EditMessage)WM_UNDO:
                Publish(notify: Buffer.Undo());
                break;
            case EM_EMPTYUNDOBUFFER:
                Buffer.History.Clear();
                break;
            case EM_LIMITTEXT:
                Buffer.Limit = Math.Min(
                    message.Index > 0 ? (uint)message.Index : uint.MaxValue, IsMultiline ? uint.MaxValue : LongestLine);
                break;
            case EM_SETMODIFY:
                Buffer.IsModified = message.W != 0;
                break;
            case EM_SETREADONLY:
                Window.Set((WindowStyles)ES_READONLY, message.W != 0);
                break;
            case EM_LINESCROLL:
                Viewport.ScrollBy(message.Index * Font.AverageWidth, message.Value);
                Viewport.UpdateRanges();
                break;
            case EM_SCROLL:
                Scroll(message with { Id = WM_VSCROLL });
                break;
            case EM_SCROLLCARET:
                Viewport.Reveal(Buffer.Caret);
                break;
            default:
                return false;
        }

        return true;
    }

    private bool Transfer(WindowMessage message)
    {
        switch (message.Id)
        {
            case WM_COPY or WM_CUT when Appearance.Mask == '\0' && Buffer.HasSelection:
                Copy();
                if (message.Id == WM_CUT && IsEditable)
                {
                    Insert("", UID_CUT);
                }

                return true;
            case WM_PASTE when IsEditable:
                Paste();
                return true;
            case WM_CLEAR when IsEditable:
                Insert("", UID_DELETE);
                return true;
            default:
                return false;
        }
    }

    private nint Scroll(WindowMessage request)
    {
        if (Viewport.Scroll(request, new Size(Font.AverageWidth, Font.Height)) is { } news)
        {
            Command(news);
        }

        return Changed();
    }
}
