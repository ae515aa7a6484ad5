using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Themes;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls;

/// <summary>
/// A combo box: as on Windows, a list box and perhaps an edit control, to which it passes most requests.
/// </summary>
internal sealed class ComboBoxControl(Window window) : NativeControl(window)
{
    private const ComboBoxStyles KindMask = CBS_SIMPLE | CBS_DROPDOWN;
    private const int ListId = 1000, EditId = 1001;
    private const int Border = 3, TextInset = 1;

    private static readonly Dictionary<ComboBoxMessage, ListBoxMessage> ListRequests = new()
    {
        [CB_ADDSTRING] = LB_ADDSTRING,
        [CB_DELETESTRING] = LB_DELETESTRING,
        [CB_GETCOUNT] = LB_GETCOUNT,
        [CB_GETCURSEL] = LB_GETCURSEL,
        [CB_GETLBTEXT] = LB_GETTEXT,
        [CB_GETLBTEXTLEN] = LB_GETTEXTLEN,
        [CB_INSERTSTRING] = LB_INSERTSTRING,
        [CB_SETITEMHEIGHT] = LB_SETITEMHEIGHT,
        [CB_GETITEMHEIGHT] = LB_GETITEMHEIGHT,
    };

    private Window? list;
    private Window? edit;
    private int? fieldHeight;
    private bool isDroppedDown;

    protected override DialogCodes WantedKeys => DLGC_WANTARROWS | DLGC_WANTCHARS;

    private ComboBoxStyles Kind => (ComboBoxStyles)Window.Style & KindMask;

    private int ClosedHeight => (fieldHeight ?? (Font.Height + (2 * TextInset))) + (2 * Border);

    private ListItems? Items => (list?.Native as ListBoxControl)?.Items;

    private string SelectedText => Items?[Items.Selected]?.Text ?? "";

    private Rectangle Button => Place(new Rectangle(
        Window.Bounds.Width - Metrics.Current.ScrollBar - Metrics.Border,
        Metrics.Border,
        Metrics.Current.ScrollBar,
        ClosedHeight - (2 * Metrics.Border)));

    private Rectangle Field => Place(new Rectangle(0, 0, Window.Bounds.Width, ClosedHeight)
        .Inset(new Padding(Border, Border, Border + (Kind == CBS_SIMPLE ? 0 : Metrics.Current.ScrollBar), Border)));

    public override nint Process(WindowMessage message)
    {
        switch (message.Id)
        {
            case WM_CREATE:
                CreateParts();
                return 0;
            case WM_NCCALCSIZE:
                return 0;
            case WM_WINDOWPOSCHANGING when Kind != CBS_SIMPLE:
                ref var position = ref message.Data<WindowPosition>();
                position.Bounds = position.Bounds with { Height = ClosedHeight };
                return 0;
            case WM_SIZE:
                Arrange();
                return 0;
            case WM_SETFONT:
                edit?.Send(message);
                list?.Send(message);
                return base.Process(message);
            case WM_ENABLE:
                edit?.Enable(Window.IsEnabled);
                list?.Enable(Window.IsEnabled);
                return Changed();
            case WM_SETFOCUS or WM_LBUTTONDOWN:
                Window.Thread.Input.SetFocus(edit ?? Window);
                return Changed(edit?.Send(EM_SETSEL, 0, -1) ?? 0);
            case WM_SETTEXT:
                return SetText(message.Text);
            case WM_GETTEXT or WM_GETTEXTLENGTH:
                Window.Text = edit?.Text ?? SelectedText;
                return base.Process(message);
            case WM_KEYDOWN or WM_CHAR:
                return list?.Send(message) ?? 0;
            case WM_COMMAND:
                Relay(message.L, message.Index >> 16);
                return 0;
            case WM_DRAWITEM or WM_MEASUREITEM:
                return Window.Parent?.Send(message with { W = Window.Id }) ?? 0;
            default:
                return Serve(message) ?? base.Process(message);
        }
    }

    protected override void OnFontChanged() => Arrange();

    protected override void Paint(DeviceContext context, Rectangle client)
    {
        var (text, back) = AskColors(context, Window.IsEnabled ? WM_CTLCOLOREDIT : WM_CTLCOLORSTATIC);
        var box = client with { Height = ClosedHeight };
        var isOwnerDrawn = HasStyle(CBS_OWNERDRAWFIXED | CBS_OWNERDRAWVARIABLE);
        if (Kind == CBS_DROPDOWNLIST && !isOwnerDrawn)
        {
            Theme.PushButton(context, box, Mood == Mood.Focused ? Mood.Hot : Mood);
            var flags = GdiText.PlainLine | Direction;
            context.DrawText(SelectedText, Field.Inset(new Padding(TextInset, 0, TextInset, 0)), text, flags);
        }
        else
        {
            Theme.Field(context, box, Mood, back);
        }

        if (Kind == CBS_DROPDOWNLIST && isOwnerDrawn)
        {
            AskToDraw(context, Items?.Selected ?? -1, Field, DrawItemState.ComboBoxEdit);
        }

        if (Kind != CBS_SIMPLE)
        {
            Theme.DropArrow(context, Button, Mood);
        }
    }

    private nint? Serve(WindowMessage message)
    {
        switch ((ComboBoxMessage)message.Id)
        {
            case CB_GETEDITSEL:
                return edit?.Send(EM_GETSEL, message.W, message.L);
            case CB_SETEDITSEL:
                return edit?.Send(EM_SETSEL, message.Point.X, message.Point.Y);
            case CB_LIMITTEXT:
                return edit?.Send(EM_LIMITTEXT, message.W);
            case CB_RESETCONTENT:
                list?.Send(LB_RESETCONTENT);
                return SetText("");
            case CB_SETCURSEL:
                var selected = list?.Send(LB_SETCURSEL, message.W);
                SetText(SelectedText);
                return selected;
            case CB_SETITEMHEIGHT when message.Index < 0:
                fieldHeight = message.Value;
                Arrange();
                return 0;
            case CB_GETITEMHEIGHT when message.Index < 0:
                return ClosedHeight - (2 * Border);
            case CB_GETDROPPEDSTATE:
                return WindowMessage.Flag(isDroppedDown);
            case CB_SHOWDROPDOWN when isDroppedDown != (message.W != 0) && Kind != CBS_SIMPLE:
                isDroppedDown = message.W != 0;
                Command(isDroppedDown ? CBN_DROPDOWN : CBN_CLOSEUP);
                return 1;
            case var other:
                return ListRequests.TryGetValue(other, out var id) ? list?.Send(id, message.W, message.L) : null;
        }
    }

    /// <summary>Turns the news from a part into news of the whole.</summary>
    private void Relay(nint sender, int code)
    {
        if (sender == list?.Handle && (ListBoxNotification)code == LBN_SELCHANGE)
        {
            SetText(SelectedText);
            Command(CBN_SELENDOK);
            Command(CBN_SELCHANGE);
        }
        else if (sender == edit?.Handle && edit.Send(EM_GETMODIFY) != 0
            && (EditNotification)code is EN_UPDATE or EN_CHANGE)
        {
            list?.Send(LB_SETCURSEL, -1);
            Command((EditNotification)code == EN_CHANGE ? CBN_EDITCHANGE : CBN_EDITUPDATE);
        }
    }

    private nint SetText(string text)
    {
        edit?.Send(WM_SETTEXT, 0, text);
        return Changed(1);
    }

    // Windows Forms finds the parts by their order: the list comes first in a simple combo box, and last in others.
    private void CreateParts()
    {
        var listStyle = (HasStyle(CBS_OWNERDRAWFIXED) ? LBS_OWNERDRAWFIXED : 0)
            | (HasStyle(CBS_OWNERDRAWVARIABLE) ? LBS_OWNERDRAWVARIABLE : 0)
            | (HasStyle(CBS_NOINTEGRALHEIGHT) ? LBS_NOINTEGRALHEIGHT : 0);
        list = Kind == CBS_SIMPLE
            ? CreatePart("ListBox", ListId, (WindowStyles)listStyle | WS_VISIBLE | WS_BORDER)
            : null;
        edit = Kind == CBS_DROPDOWNLIST ? null : CreatePart("Edit", EditId, (WindowStyles)ES_AUTOHSCROLL | WS_VISIBLE);
        list ??= CreatePart("ListBox", ListId, (WindowStyles)listStyle);
        SetText(Window.Text);
    }

    private Window? CreatePart(string className, int id, WindowStyles style)
    {
        const ExtendedStyles Inherited = WS_EX_RIGHT | WS_EX_RTLREADING | WS_EX_LEFTSCROLLBAR;
        return Lifetime.Create(SystemClasses.Resolve(className), new CreationInfo
        {
            Parent = Window.Handle,
            Menu = id,
            Style = style | WS_CHILD | (Window.Style & WS_DISABLED),
            ExtendedStyle = WS_EX_NOPARENTNOTIFY | (Window.ExtendedStyle & Inherited),
        });
    }

    private void Arrange()
    {
        edit?.Move(Field.Inset(new Padding(TextInset, TextInset, 0, 0)));
        if (Kind == CBS_SIMPLE)
        {
            list?.Move(Window.ClientRectangle.Inset(new Padding(0, ClosedHeight, 0, 0)));
        }
        else if (Window.Bounds.Height != ClosedHeight)
        {
            Window.Move(Window.Bounds);
        }
    }

    private Rectangle Place(Rectangle part) =>
        Window.Has(WS_EX_RIGHT) ? part.Mirrored(Window.Bounds.Width) : part;
}
