using LayoutWeaver.Forms.Windowing;
using static LayoutWeaver.Forms.Controls.Dates.DateMath;

namespace LayoutWeaver.Forms.Controls.Dates;

/// <summary>What the keyboard and the mouse do to a month calendar.</summary>
internal sealed class CalendarInput(Window window, CalendarControl calendar)
{
    private bool isSelecting;

    private CalendarState State => calendar.State;

    private bool SelectsMany => ((CalendarStyles)window.Style).HasFlag(MCS_MULTISELECT);

    private bool Extends => window.Thread.Input.Pressed.Contains(Keys.ShiftKey);

    private bool Leaps => window.Thread.Input.Pressed.Contains(Keys.ControlKey);

    public bool React(WindowMessage message)
    {
        switch (message.Id)
        {
            case WM_LBUTTONDOWN or WM_LBUTTONDBLCLK:
                Press(calendar.Layout.HitTest(message.Point));
                return true;
            case WM_MOUSEMOVE when isSelecting && calendar.Layout.HitTest(message.Point).Choice is { } day:
                Select(day, extends: true);
                return true;
            case WM_LBUTTONUP when isSelecting:
                isSelecting = false;
                State.Reveal(State.Focus, calendar.Layout.Pages);
                calendar.Tell(MCN_SELECT);
                return true;
            case WM_MOUSEWHEEL:
                Turn(message.WheelNotches());
                return true;
            case WM_KEYDOWN:
                Press((Keys)message.W);
                return true;
            default:
                return false;
        }
    }

    private void Press(CalendarLayout.Hit hit)
    {
        switch (hit.Part)
        {
            case MCHT_TITLEBTNPREV or MCHT_TITLEBTNNEXT:
                Turn(hit.Part == MCHT_TITLEBTNNEXT ? 1 : -1);
                break;
            case MCHT_TITLEMONTH:
                calendar.Zoom(State.View + 1);
                break;
            case MCHT_TODAYLINK when State.Limits.Allows(State.Today):
                calendar.Zoom(MCMV_MONTH);
                isSelecting = true;
                Select(State.Today, extends: false);
                break;
            case var _ when hit.Choice is { } day && State.View == MCMV_MONTH:
                isSelecting = true;
                Select(day, Extends);
                break;
            case var _ when hit.Choice is { } start:
                var months = CalendarPage.MonthsIn(State.View - 1);
                var from = State.Focus.MonthNumber();
                Select(State.Focus.PlusMonths(start.MonthNumber() + (from % months) - from), extends: false);
                calendar.Zoom(State.View - 1);
                break;
        }
    }

    private void Press(Keys key)
    {
        if (Leaps && key is Keys.Up or Keys.Down)
        {
            calendar.Zoom(State.View + (key == Keys.Up ? 1 : -1));
        }
        else if (key is Keys.Enter or Keys.Space)
        {
            calendar.Zoom(State.View - 1);
        }
        else if (Destination(key) is { } day)
        {
            State.Reveal(State.Limits.Clamp(day), calendar.Layout.Pages);
            Select(day, Extends);
        }
    }

    private DateTime? Destination(Keys key)
    {
        var (focus, page) = (State.Focus, State.Page(0));
        var home = page with { FirstMonth = focus.MonthNumber() - (focus.MonthNumber() % page.Months) };
        return key switch
        {
            Keys.Left or Keys.Right => Step(key == Keys.Left ? -1 : 1),
            Keys.Up or Keys.Down => Step(key == Keys.Up ? -page.Columns : page.Columns),
            Keys.PageUp or Keys.PageDown =>
                focus.PlusMonths((key == Keys.PageUp ? -1 : 1) * (Leaps ? MonthsPerYear : page.Months)),
            Keys.Home => home.Start,
            Keys.End => home.End,
            _ => null,
        };

        DateTime Step(int cells) => State.View == MCMV_MONTH
            ? focus.PlusDays(cells)
            : focus.PlusMonths(cells * CalendarPage.MonthsIn(State.View - 1));
    }

    /// <summary>Scrolls by pages. The selection goes along, as it does on Windows.</summary>
    private void Turn(int direction)
    {
        var stride = State is { View: MCMV_MONTH, MonthDelta: > 0 }
            ? State.MonthDelta
            : calendar.Layout.Pages * State.Page(0).Months;
        var (anchor, focus) = (State.Anchor.PlusMonths(direction * stride), State.Focus.PlusMonths(direction * stride));
        State.ScrollBy(direction * stride);
        State.Reveal(State.Limits.Clamp(focus), calendar.Layout.Pages);
        Select(anchor, focus);
    }

    private void Select(DateTime day, bool extends) => Select(extends && SelectsMany ? State.Anchor : day, day);

    private void Select(DateTime anchor, DateTime focus)
    {
        var before = (State.Start, State.End);
        State.Select(anchor, focus);
        if (before != (State.Start, State.End))
        {
            calendar.Tell(MCN_SELCHANGE);
        }
    }
}
