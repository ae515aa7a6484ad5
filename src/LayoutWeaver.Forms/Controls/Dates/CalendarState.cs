namespace LayoutWeaver.Forms.Controls.Dates;

/// <summary>What a month calendar shows, and what is selected in it.</summary>
internal sealed class CalendarState
{
    private int firstMonth = DateTime.Today.MonthNumber();

    /// <summary>The end of the selection that stays put.</summary>
    public DateTime Anchor { get; private set; } = DateTime.Today;

    /// <summary>The end that the keyboard moves.</summary>
    public DateTime Focus { get; private set; } = DateTime.Today;

    public DateTime Start => Anchor < Focus ? Anchor : Focus;

    public DateTime End => Anchor < Focus ? Focus : Anchor;

    public int LongestSelection { get; set; } = DateMath.DaysPerWeek;

    public DateRange Limits { get; } = new();

    public DateTime? ChosenToday { get; set; }

    public DateTime Today => (ChosenToday ?? DateTime.Today).Date;

    public DayOfWeek? ChosenFirstDay { get; set; }

    public DayOfWeek FirstDay => ChosenFirstDay ?? DateMath.Names.FirstDayOfWeek;

    public CalendarView View { get; set; }

    /// <summary>The months that a button scrolls by, or zero for as many as show.</summary>
    public int MonthDelta { get; set; }

    /// <summary>
    /// A bit for each bold day, in the month before the first page and onwards. Null until it is asked.
    /// </summary>
    public uint[]? BoldDays { get; set; }

    public CalendarPage Page(int index)
    {
        var months = CalendarPage.MonthsIn(View);
        return new CalendarPage(View, firstMonth - (firstMonth % months) + (index * months), FirstDay);
    }

    public bool IsBold(DateTime day) => BoldDays is { } months
        && (months.ElementAtOrDefault(day.MonthNumber() - firstMonth + 1) & (1u << (day.Day - 1))) != 0;

    /// <summary>Selects from one day to another, or as far towards it as the limits allow.</summary>
    public void Select(DateTime anchor, DateTime focus)
    {
        Anchor = Limits.Clamp(anchor).Date;
        var reach = Math.Clamp((Limits.Clamp(focus).Date - Anchor).Days, 1 - LongestSelection, LongestSelection - 1);
        Focus = Anchor.AddDays(reach);
    }

    public void ScrollBy(int months) => ScrollTo(firstMonth + months);

    /// <summary>Scrolls no further than it takes for a day to be on one of the pages.</summary>
    public void Reveal(DateTime day, int pages)
    {
        var (first, months) = (Page(0).FirstMonth, CalendarPage.MonthsIn(View));
        var page = day.MonthNumber() - (day.MonthNumber() % months);
        ScrollTo(Math.Clamp(first, page - ((pages - 1) * months), page));
    }

    public void ScrollTo(int month)
    {
        month = DateMath.FirstOfMonth(month).MonthNumber();
        (firstMonth, BoldDays) = (month, month == firstMonth ? BoldDays : null);
    }
}
