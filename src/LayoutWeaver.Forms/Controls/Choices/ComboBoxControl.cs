using System.Runtime.CompilerServices;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Desktop;
using LayoutWeaver.Forms.Themes;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.Choices;

/// <summary>
/// A combo box: as on Windows, a list box and perhaps an edit control, to which it passes most requests.
/// </summary>
internal sealed class ComboBoxControl(Window window) : NativeControl(window)
{
    private const ComboBoxStyles KindMask = CBS_SIMPLE | CBS_DROPDOWN;
    private const int EditId = 1001, TextInset = ComboLayout.TextInset;

    private ComboList? list;
    private ComboInput? input;
    private Window? edit;
    private int? fieldHeight;
    private string cue = "";

    public ComboLayout Layout => new(Window, fieldHeight ?? (Font.Height + (2 * TextInset)), Kind != CBS_SIMPLE);

    protected override DialogCodes WantedKeys => DLGC_WANTARROWS | DLGC_WANTCHARS;

    private ComboBoxStyles Kind => (ComboBoxStyles)Window.Style & KindMask;

    public override nint Process(WindowMessage message)
    {
        switch (message.Id)
        {
            case WM_CREATE:
                CreateParts();
                return 0;
            case WM_NCDESTROY:
                list?.DropDown?.Popup.Destroy();
                return 0;
            case WM_NCCALCSIZE:
                Window.Set(WS_HSCROLL | WS_VSCROLL, false);
                return 0;
            case WM_WINDOWPOSCHANGING when Kind != CBS_SIMPLE:
                ref var position = ref message.Data<WindowPosition>();
                position.Bounds = position.Bounds with { Height = Layout.ClosedHeight };
                return 0;
            case WM_SIZE:
                Arrange();
                return 0;
            case WM_SETFONT:
                edit?.Send(message);
                list?.Window.Send(message);
                return base.Process(message);
            case WM_ENABLE:
                edit?.Enable(Window.IsEnabled);
                list?.Window.Enable(Window.IsEnabled);
                return Changed();
            case WM_SETFOCUS or WM_LBUTTONDOWN or WM_LBUTTONDBLCLK:
                return Enter(message);
            case WM_KILLFOCUS when message.W != edit?.Handle:
            case WM_SHOWWINDOW when message.W == 0:
                input?.Close(CBN_SELENDCANCEL);
                return base.Process(message);
            case WM_SETTEXT:
                return SetText(message.Text);
            case WM_GETTEXT or WM_GETTEXTLENGTH:
                Window.Text = edit?.Text ?? list?.SelectedText ?? "";
                return base.Process(message);
            case WM_COMMAND:
                Relay(message.L, message.Index >> 16);
                return Changed();
            case WM_DRAWITEM or WM_MEASUREITEM:
                return Window.Parent?.Send(message with { W = Window.Id }) ?? 0;
            default:
                return input?.React(message) == true ? 0 : Serve(message) ?? base.Process(message);
        }
    }

    protected override void OnFontChanged() => Arrange();

    protected override void Paint(DeviceContext context, Rectangle client)
    {
        var (text, back) = AskColors(context, Window.IsEnabled ? WM_CTLCOLOREDIT : WM_CTLCOLORSTATIC);
        var (box, selected) = (Layout.Box, list?.Items.Selected ?? -1);
        var isOwnerDrawn = HasStyle(CBS_OWNERDRAWFIXED | CBS_OWNERDRAWVARIABLE);
        if (Kind == CBS_DROPDOWNLIST && !isOwnerDrawn)
        {
            Theme.PushButton(
                context, box, list?.IsOpen == true ? Mood.Pressed : Mood == Mood.Focused ? Mood.Hot : Mood);
            var (label, ink) = selected < 0 ? (cue, Palette.GrayText) : (list!.SelectedText, text);
            context.DrawText(label, Layout.Field.Inset(TextInset, 0, TextInset, 0), ink, GdiText.PlainLine | Direction);
        }
        else
        {
            Theme.Field(context, box, Mood, back);
        }

        if (Kind == CBS_DROPDOWNLIST && isOwnerDrawn)
        {
            AskToDraw(context, selected, Layout.Field, DrawItemState.ComboBoxEdit);
        }

        Theme.DropArrow(context, Layout.Button, Mood);
    }

    private nint Enter(WindowMessage message)
    {
        Window.Thread.Input.SetFocus(edit ?? Window);
        edit?.Send(EM_SETSEL, 0, -1);
        if (message.Id != WM_SETFOCUS && Mood == Mood.Focused
            && (edit is null || Layout.Button.Contains(message.Point)))
        {
            input?.Toggle();
        }

        return Changed();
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
            case CB_SETCUEBANNER:
                cue = message.Text;
                return Changed(edit?.Send(EM_SETCUEBANNER, 0, message.L) ?? 1);
            case CB_GETCUEBANNER:
                return WindowMessage.Flag(Memory.WriteText(message.W, message.Value, cue) > 0);
            case CB_RESETCONTENT or CB_SETCURSEL or CB_SELECTSTRING:
                var result = list?.Serve(message);
                SetText(list?.SelectedText ?? "");
                return result;
            case CB_SETITEMHEIGHT when message.Index < 0:
                fieldHeight = message.Value;
                Arrange();
                return 0;
            case CB_GETITEMHEIGHT when message.Index < 0:
                return Layout.FieldHeight;
            case CB_SHOWDROPDOWN when message.W == 0:
                input?.Close(CBN_SELENDCANCEL);
                return 1;
            case CB_SHOWDROPDOWN:
                input?.Open();
                return 1;
            case CB_SETEXTENDEDUI:
                input?.IsExtended = message.W != 0;
                return 0;
            case CB_GETEXTENDEDUI:
                return WindowMessage.Flag(input?.IsExtended ?? false);
            case CB_GETCOMBOBOXINFO when list is not null && message.Data<Parts>().Size >= Unsafe.SizeOf<Parts>():
                var state =
                    Kind == CBS_SIMPLE ? AccessibleStates.Invisible : list.IsOpen ? AccessibleStates.Pressed : 0;
                var (size, text) = (message.Data<Parts>().Size, (edit ?? Window).Handle);
                message.Data<Parts>() =
                    new Parts(size, Layout.Field, Layout.Button, state, Window.Handle, text, list.Window.Handle);
                return 1;
            default:
                return list?.Serve(message);
        }
    }

    /// <summary>Turns the news from a part into news of the whole.</summary>
    private void Relay(nint sender, int code)
    {
        if (sender == list?.Window.Handle && (ListBoxNotification)code == LBN_SELCHANGE)
        {
            SetText(list.SelectedText);
            edit?.Send(EM_SETSEL, 0, -1);
            input?.AnnounceChoice();
        }
        else if (sender == edit?.Handle && (EditNotification)code == EN_KILLFOCUS && Mood != Mood.Focused)
        {
            input?.Close(CBN_SELENDCANCEL);
        }
        else if (sender == edit?.Handle && (EditNotification)code is EN_UPDATE or EN_CHANGE
            && edit.Send(EM_GETMODIFY) != 0)
        {
            list?.Window.Send(LB_SETCURSEL, -1);
            Command((EditNotification)code == EN_CHANGE ? CBN_EDITCHANGE : CBN_EDITUPDATE);
        }
    }

    private void Tell(ComboBoxNotification code)
    {
        Changed();
        Command(code);
    }

    private nint SetText(string text)
    {
        edit?.Send(WM_SETTEXT, 0, text);
        return Changed(1);
    }

    // Windows Forms finds the children by their order, and a list that drops down by the news of its creation.
    private void CreateParts()
    {
        list = new ComboList(Window, dropsDown: Kind != CBS_SIMPLE);
        input = new ComboInput(Window, list, Tell);
        edit = Kind == CBS_DROPDOWNLIST
            ? null
            : ComboList.CreatePart(Window, "Edit", EditId, (WindowStyles)ES_AUTOHSCROLL);
        SetText(Window.Text);
        if (list.DropDown is not null)
        {
            Window.Send(WM_PARENTNOTIFY, WindowMessage.Pack((int)WM_CREATE, ComboList.Id), list.Window.Handle);
        }
    }

    private void Arrange()
    {
        edit?.Move(Layout.Field.Inset(new Padding(TextInset, TextInset, 0, 0)));
        if (Kind == CBS_SIMPLE)
        {
            list?.Window.Move(Window.ClientRectangle.Inset(new Padding(0, Layout.ClosedHeight, 0, 0)));
        }
        else if (Window.Bounds.Height != Layout.ClosedHeight)
        {
            Window.Move(Window.Bounds);
        }
    }

    /// <summary>COMBOBOXINFO.</summary>
    private record struct Parts(
        int Size, Rect Field, Rect Button, AccessibleStates State, nint Combo, nint Edit, nint List);
}
