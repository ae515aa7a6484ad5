using System.Globalization;

namespace LayoutWeaver.Forms.Controls.Dates;

/// <summary>Arithmetic on dates that stops at the ends of the calendar, and the names of days and months.</summary>
internal static class DateMath
{
    public const int DaysPerWeek = 7, MonthsPerYear = 12;

    private const int LastMonth = (9999 * MonthsPerYear) + MonthsPerYear - 1;

    /// <summary>The current culture's formats, for the Gregorian calendar whatever its own is.</summary>
    public static DateTimeFormatInfo Names
    {
        get
        {
            var culture = CultureInfo.CurrentCulture;
            if (culture.DateTimeFormat.Calendar is GregorianCalendar)
            {
                return culture.DateTimeFormat;
            }

            if (culture.OptionalCalendars.OfType<GregorianCalendar>().FirstOrDefault() is not { } gregorian)
            {
                return DateTimeFormatInfo.InvariantInfo;
            }

            var names = (DateTimeFormatInfo)culture.DateTimeFormat.Clone();
            names.Calendar = gregorian;
            return names;
        }
    }

    /// <summary>The months since the year zero.</summary>
    public static int MonthNumber(this DateTime date) => (date.Year * MonthsPerYear) + date.Month - 1;

    public static DateTime FirstOfMonth(int number)
    {
        var (year, month) = Math.DivRem(Math.Clamp(number, MonthsPerYear, LastMonth), MonthsPerYear);
        return new DateTime(year, month + 1, 1);
    }

    public static DateTime PlusMonths(this DateTime date, int months) =>
        date.AddMonths(FirstOfMonth(date.MonthNumber() + months).MonthNumber() - date.MonthNumber());

    public static DateTime PlusDays(this DateTime date, int days) =>
        date.AddDays(Math.Clamp(days, (DateTime.MinValue - date).Days, (DateTime.MaxValue - date).Days));

    /// <summary>The date that a SYSTEMTIME stands for, if it stands for one.</summary>
    public static DateTime? ToDate(this SystemTime time)
    {
        try
        {
            return ((DateTime)time).AddMilliseconds(time.Millisecond);
        }
        catch (ArgumentOutOfRangeException)
        {
            return null;
        }
    }

    public static SystemTime ToSystemTime(this DateTime date) =>
        (SystemTime)date with { Millisecond = (short)date.Millisecond };
}
