using System.Globalization;
using static LayoutWeaver.Forms.Controls.Dates.DateMath;

namespace LayoutWeaver.Forms.Controls.Dates;

/// <summary>
/// One grid of a month calendar: the days of a month or, further out, twelve months, years or decades.
/// </summary>
internal readonly record struct CalendarPage(CalendarView View, int FirstMonth, DayOfWeek FirstDay)
{
    private const int Weeks = 6, WideColumns = 4, WideRows = 3, Decade = 10;

    public int Columns => View == MCMV_MONTH ? DaysPerWeek : WideColumns;

    public int Rows => View == MCMV_MONTH ? Weeks : WideRows;

    public int Cells => Columns * Rows;

    public int Months => MonthsIn(View);

    public DateTime Start => FirstOfMonth(FirstMonth);

    public DateTime End => LastDayOf(FirstMonth + Months - 1);

    public string Title => View == MCMV_MONTH ? Start.ToString("Y", Names)
        : View == MCMV_YEAR ? Number(Start.Year)
        : $"{Number(Start.Year)}-{Number(End.Year)}";

    /// <summary>The months that a page of some view spans.</summary>
    public static int MonthsIn(CalendarView view) => view switch
    {
        MCMV_MONTH => 1,
        MCMV_YEAR => MonthsPerYear,
        MCMV_DECADE => MonthsPerYear * Decade,
        _ => MonthsPerYear * Decade * Decade,
    };

    /// <summary>
    /// The first and last days of a cell. A page starts with a little of the one before, but for a year.
    /// </summary>
    public (DateTime Start, DateTime End) DatesOf(int cell)
    {
        if (View == MCMV_MONTH)
        {
            var day = Start.PlusDays(cell - 1 - ((Start.DayOfWeek - FirstDay + DaysPerWeek - 1) % DaysPerWeek));
            return (day, day);
        }

        var span = MonthsIn(View - 1);
        var month = FirstMonth + ((View == MCMV_YEAR ? cell : cell - 1) * span);
        return (FirstOfMonth(month), LastDayOf(month + span - 1));
    }

    /// <summary>
    /// Negative for a cell of the page before, positive for one of the page after, and otherwise zero.
    /// </summary>
    public int SideOf(int cell) => DatesOf(cell).Start < Start ? -1 : DatesOf(cell).Start > End ? 1 : 0;

    public string LabelOf(int cell) => (View, DatesOf(cell)) switch
    {
        (MCMV_MONTH, var (day, _)) => Number(day.Day),
        (MCMV_YEAR, var (month, _)) => Names.GetAbbreviatedMonthName(month.Month),
        (MCMV_DECADE, var (year, _)) => Number(year.Year),
        (_, var (first, last)) => $"{Number(first.Year)}-\n{Number(last.Year)}",
    };

    public string DayNameOf(int column) =>
        Names.GetAbbreviatedDayName((DayOfWeek)(((int)FirstDay + column) % DaysPerWeek));

    public string WeekOf(int row) => Number(Names.Calendar.GetWeekOfYear(
        DatesOf((row * DaysPerWeek) + DaysPerWeek - 1).Start, Names.CalendarWeekRule, FirstDay));

    private static DateTime LastDayOf(int month)
    {
        var first = FirstOfMonth(month);
        return first.AddDays(DateTime.DaysInMonth(first.Year, first.Month) - 1);
    }

    private static string Number(int value) => value.ToString(CultureInfo.InvariantCulture);
}
