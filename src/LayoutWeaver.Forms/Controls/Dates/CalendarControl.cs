using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.Dates;

/// <summary>A month calendar, alone or dropped down from a date picker.</summary>
internal sealed class CalendarControl(Window window) : NativeControl(window)
{
    private readonly ColorTable colors = new();

    public CalendarState State { get; } = new();

    public CalendarLayout Layout => new(State, Window.ClientArea.Size, Font.Height, (CalendarStyles)Window.Style);

    protected override DialogCodes WantedKeys => DLGC_WANTARROWS;

    private CalendarInput Input => field ??= new CalendarInput(Window, this);

    /// <summary>Windows counts the days of the week from Monday.</summary>
    private int FirstDay => ((int)State.FirstDay + DateMath.DaysPerWeek - 1) % DateMath.DaysPerWeek;

    public override nint Process(WindowMessage message)
    {
        State.BoldDays = message.Id == WM_SIZE ? null : State.BoldDays;
        return DropDown.Intercept(Window, message) ?? Read(message)
            ?? ChangedIf(Write(message)) ?? ChangedIf(Input.React(message)) ?? base.Process(message);
    }

    public void Tell(CalendarNotification code) => Notify(new SelectedDates(Header(code), new(State.Start, State.End)));

    public bool Zoom(CalendarView view)
    {
        if (!Enum.IsDefined(view) || view == State.View)
        {
            return view == State.View;
        }

        (var old, State.View) = (State.View, view);
        State.ScrollTo(State.Focus.MonthNumber());
        Notify(new ViewChange(Header(MCN_VIEWCHANGE), old, view));
        return true;
    }

    protected override void Paint(DeviceContext context, Rectangle client)
    {
        if (State is { BoldDays: null, View: MCMV_MONTH } && HasStyle(MCS_DAYSTATE))
        {
            State.BoldDays = AskBoldDays();
        }

        new CalendarPainter(Window, context, Layout).Paint();
    }

    private unsafe uint[] AskBoldDays()
    {
        var months = new uint[Layout.Pages + 2];
        fixed (uint* first = months)
        {
            var start = DateMath.FirstOfMonth(State.Page(0).FirstMonth - 1);
            Notify(new BoldDaysRequest(Header(MCN_GETDAYSTATE), start, months.Length, (nint)first));
        }

        return months;
    }

    private nint? Read(WindowMessage message)
    {
        switch ((CalendarMessage)message.Id)
        {
            case MCM_GETCURSEL or MCM_GETTODAY:
                message.Data<SystemTime>() = (CalendarMessage)message.Id == MCM_GETTODAY ? State.Today : State.Start;
                return 1;
            case MCM_GETSELRANGE:
                message.Data<DatePair>() = new DatePair(State.Start, State.End);
                return 1;
        }

        return (CalendarMessage)message.Id switch
        {
            MCM_GETMAXSELCOUNT => State.LongestSelection,
            MCM_GETRANGE => State.Limits.Describe(message),
            MCM_GETCOLOR => colors[message.Index],
            MCM_GETFIRSTDAYOFWEEK => WindowMessage.Pack(FirstDay, State.ChosenFirstDay is null ? 0 : 1),
            MCM_GETMONTHDELTA => State.MonthDelta > 0 ? State.MonthDelta : Layout.Pages,
            MCM_GETMAXTODAYWIDTH => Font.WidthOf(CalendarPainter.FooterOf(State)),
            MCM_GETCURRENTVIEW => (nint)State.View,
            >= MCM_GETCURSEL and <= MCM_SETCURRENTVIEW => Layout.Answer(message),
            _ => null,
        };
    }

    private nint? Write(WindowMessage message)
    {
        switch ((CalendarMessage)message.Id)
        {
            case MCM_SETCURSEL:
                return Select(message.Data<SystemTime>(), message.Data<SystemTime>());
            case MCM_SETSELRANGE:
                return Select(message.Data<DatePair>().Start, message.Data<DatePair>().End);
            case MCM_SETMAXSELCOUNT:
                State.LongestSelection = message.Index > 0 ? message.Index : State.LongestSelection;
                return WindowMessage.Flag(message.Index > 0);
            case MCM_SETRANGE:
                State.Limits.Set(message);
                return Select(State.Limits.Clamp(State.Start), State.Limits.Clamp(State.End));
            case MCM_SETDAYSTATE:
                State.BoldDays = message.Items<uint>(Math.Max(0, message.Index)).ToArray();
                return 1;
            case MCM_SETCOLOR:
                return colors.Exchange(message.Index, message.Value);
            case MCM_SETTODAY:
                State.ChosenToday = message.L == 0 ? null : message.Data<SystemTime>().ToDate();
                return 0;
            case MCM_SETFIRSTDAYOFWEEK:
                var previous = Read(new WindowMessage((MessageId)MCM_GETFIRSTDAYOFWEEK));
                State.ChosenFirstDay = message.Value is >= 0 and < DateMath.DaysPerWeek
                    ? (DayOfWeek)((message.Value + 1) % DateMath.DaysPerWeek)
                    : null;
                return previous;
            case MCM_SETMONTHDELTA:
                (var delta, State.MonthDelta) = (State.MonthDelta, Math.Clamp(message.Index, 0, short.MaxValue));
                return delta;
            case MCM_SETCURRENTVIEW:
                return WindowMessage.Flag(Zoom((CalendarView)message.Value));
            default:
                return null;
        }
    }

    /// <summary>A program may select more days than the user could: Windows Forms sends the limit afterwards.</summary>
    private nint Select(SystemTime first, SystemTime last)
    {
        if ((first.ToDate(), last.ToDate()) is not ({ } start, { } end))
        {
            return 0;
        }

        (var longest, State.LongestSelection) = (State.LongestSelection, int.MaxValue);
        State.Select(start, end);
        State.LongestSelection = longest;
        State.Reveal(State.End, Layout.Pages);
        State.Reveal(State.Start, Layout.Pages);
        return 1;
    }
}
