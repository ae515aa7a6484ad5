using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Themes;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.Dates;

/// <summary>A date and time picker: fields to edit, and a calendar that exists while it is dropped down.</summary>
internal sealed class DatePickerControl : NativeControl
{
    private readonly DateEditor editor;
    private readonly ColorTable calendarColors = new();
    private nint calendarFont;
    private CalendarStyles calendarStyle;
    private DropDown? calendar;
    private DateTime valueWhenOpened;

    public DatePickerControl(Window window)
        : base(window) => editor = new DateEditor(() => (DatePickerStyles)window.Style, Announce);

    protected override DialogCodes WantedKeys =>
        DLGC_WANTARROWS | DLGC_WANTCHARS | (calendar is null ? 0 : DLGC_WANTALLKEYS);

    private DatePickerLayout Layout => new(editor, Window.ClientRectangle, Font, (DatePickerStyles)Window.Style);

    private DateValidity Validity => editor.IsChecked ? GDT_VALID : GDT_NONE;

    public override nint Process(WindowMessage message)
    {
        switch (message.Id)
        {
            case WM_GETTEXT or WM_GETTEXTLENGTH:
                Window.Text = string.Concat(editor.Texts);
                return base.Process(message);
            case WM_NCCALCSIZE:
                return 0;
            case WM_KILLFOCUS or WM_CANCELMODE or WM_DESTROY:
                editor.Commit();
                Close();
                return base.Process(message);
            case WM_NOTIFY when message.Data<NotifyHeader>().Sender == calendar?.Popup.Handle:
                Follow(message);
                return Changed();
            default:
                return Serve(message) ?? ChangedIf(React(message)) ?? base.Process(message);
        }
    }

    protected override void Paint(DeviceContext context, Rectangle client) =>
        Layout.Paint(context, calendar is null ? Mood : Mood.Pressed);

    private nint? Serve(WindowMessage message)
    {
        switch ((DatePickerMessage)message.Id)
        {
            case DTM_GETSYSTEMTIME:
                message.Data<SystemTime>() = editor.Value.ToSystemTime();
                return (nint)Validity;
            case DTM_SETSYSTEMTIME when (DateValidity)message.W == GDT_NONE:
                editor.IsChecked = !HasStyle(DTS_SHOWNONE);
                return Changed(1);
            case DTM_SETSYSTEMTIME:
                var date = message.Data<SystemTime>().ToDate();
                (editor.Value, editor.IsChecked) = (date ?? editor.Value, editor.IsChecked || date is not null);
                return Changed(WindowMessage.Flag(date is not null));
            case DTM_SETFORMATW:
                editor.CustomFormat = message.Text;
                return Changed(1);
            case DTM_SETMCFONT:
                calendarFont = message.W;
                return 0;
            case DTM_SETMCSTYLE:
                (var style, calendarStyle) = (calendarStyle, (CalendarStyles)message.Value);
                return (nint)style;
            case DTM_CLOSEMONTHCAL:
                Close();
                return 0;
        }

        return (DatePickerMessage)message.Id switch
        {
            DTM_SETRANGE => editor.Limits.Set(message),
            DTM_GETRANGE => editor.Limits.Describe(message),
            DTM_SETMCCOLOR => calendarColors.Exchange(message.Index, message.Value),
            DTM_GETMCCOLOR => calendarColors[message.Index],
            DTM_GETMCFONT => calendarFont,
            DTM_GETMCSTYLE => (nint)calendarStyle,
            DTM_GETMONTHCAL => calendar?.Popup.Handle ?? 0,
            _ => null,
        };
    }

    private bool React(WindowMessage message)
    {
        switch (message.Id, (Keys)message.W)
        {
            case (WM_KEYDOWN, Keys.Escape) when calendar is not null:
                editor.Change(valueWhenOpened);
                Close();
                break;
            case (WM_KEYDOWN, Keys.F4 or Keys.Enter) or (WM_SYSKEYDOWN, Keys.Up or Keys.Down) when calendar is not null:
                Close();
                break;
            case (WM_KEYDOWN or WM_MOUSEWHEEL, _) when calendar is not null:
                calendar.Popup.Send(message);
                break;
            case (WM_KEYDOWN, Keys.F4) or (WM_SYSKEYDOWN, Keys.Down):
                Open();
                break;
            case (WM_KEYDOWN, var key):
                editor.Press(key);
                break;
            case (WM_CHAR, _) when calendar is null:
                editor.Type((char)message.W);
                break;
            case (WM_LBUTTONDOWN or WM_LBUTTONDBLCLK, _) when TakeFocus():
                Press(Coordinates.ToScreen(Window, message.Point).Minus(Window.ScreenClientArea.Location));
                break;
            case (WM_LBUTTONUP, _):
                calendar?.HoldMouse();
                break;
            default:
                return false;
        }

        return true;
    }

    private void Press(Point point)
    {
        if (Layout.CheckBox.Contains(point))
        {
            editor.Toggle();
        }
        else if (!Layout.Button.Contains(point))
        {
            editor.Select(Layout.FieldAt(point.X));
        }
        else if (HasStyle(DTS_UPDOWN))
        {
            editor.Press(Layout.Upper.Contains(point) ? Keys.Up : Keys.Down);
        }
        else
        {
            Open();
        }
    }

    private void Open()
    {
        if (calendar is not null || HasStyle(DTS_UPDOWN))
        {
            return;
        }

        editor.Commit();
        editor.Change(valueWhenOpened = editor.Value);
        var opened = calendar = new DropDown(Window, "SysMonthCal32", (WindowStyles)calendarStyle) { IsOpen = true };
        var (limits, day) = (default(DatePair), (SystemTime)editor.Value);
        opened.Popup.Send(WM_SETFONT, GdiObject.Find(calendarFont) is GdiFont ? calendarFont : 0);
        opened.Popup.Send((MessageId)MCM_SETRANGE, Window.Send((MessageId)DTM_GETRANGE, 0, ref limits), ref limits);
        opened.Popup.Send((MessageId)MCM_SETCURSEL, 0, ref day);
        Notify(Header(DTN_DROPDOWN));
        var size = ((CalendarControl)opened.Popup.Native!).Layout.Smallest + new Size(Metrics.Edge, Metrics.Edge);
        opened.Show(opened.BoundsFor(size, HasStyle(DTS_RIGHTALIGN)));
    }

    private void Close()
    {
        if (calendar is { } open)
        {
            calendar = null;
            open.Hide();
            Changed();
            Notify(Header(DTN_CLOSEUP));
            open.Popup.Destroy();
        }
    }

    /// <summary>Takes the day that was selected in the calendar, and keeps the time.</summary>
    private void Follow(WindowMessage news)
    {
        var code = (CalendarNotification)news.Data<NotifyHeader>().Code;
        if (code is MCN_SELCHANGE or MCN_SELECT)
        {
            editor.Change(
                editor.Limits.Clamp((DateTime)news.Data<SelectedDates>().Dates.Start + editor.Value.TimeOfDay));
        }

        if (code == MCN_SELECT)
        {
            Close();
        }
    }

    private void Announce() =>
        Notify(new DateChange(Header(DTN_DATETIMECHANGE), Validity, editor.Value.ToSystemTime()));
}
