using System.Globalization;
using System.Text.RegularExpressions;

namespace LayoutWeaver.Forms.Controls.Dates;

/// <summary>
/// A piece of a date picker's format: a run of one letter such as <c>MM</c>, or text that stands for itself.
/// </summary>
internal sealed partial record DateField(string Pattern, bool IsLiteral)
{
    private const int HalfDay = 12, Century = 100;

    public bool IsEditable => !IsLiteral && Pattern is not ['g', ..] and not ['d', _, _, ..];

    /// <summary>How many digits fill the field.</summary>
    public int Digits => Pattern is ['y', _, _, ..] ? 4 : 2;

    /// <summary>Splits a format as Windows reads it, where only quotes and a few letters mean anything.</summary>
    public static List<DateField> Parse(string format) =>
    [
        .. Pieces().Matches(format).Select(match => match.Groups["quoted"].Success
            ? new DateField(
                match.Value == "''" ? "'" : match.Groups["quoted"].Value.Replace("''", "'", StringComparison.Ordinal),
                true)
            : new DateField(match.Value, !match.Groups["letter"].Success)),
    ];

    /// <summary>Some languages decline the name of a month when it stands beside a day.</summary>
    public string Format(DateTime date, bool isBesideDay) => Pattern switch
    {
        _ when IsLiteral => Pattern,
        ['M', _, _, _, ..] when isBesideDay => DateMath.Names.MonthGenitiveNames[date.Month - 1],
        ['y', _, _, ..] => date.Year.ToString(CultureInfo.InvariantCulture),
        _ => date.ToString(Pattern.Length == 1 ? "%" + Pattern : Pattern, DateMath.Names),
    };

    /// <summary>The field's number in a date, and the least and greatest that it can be there.</summary>
    public (int Value, int Least, int Greatest) Read(DateTime date) => Pattern[0] switch
    {
        'd' => (date.Day, 1, DateTime.DaysInMonth(date.Year, date.Month)),
        'M' => (date.Month, 1, DateMath.MonthsPerYear),
        'y' => (date.Year, DateTime.MinValue.Year, DateTime.MaxValue.Year),
        'h' or 'H' => (date.Hour, 0, DateTime.MaxValue.Hour),
        'm' => (date.Minute, 0, DateTime.MaxValue.Minute),
        's' => (date.Second, 0, DateTime.MaxValue.Second),
        _ => (date.Hour / HalfDay, 0, 1),
    };

    /// <summary>Gives the field a number, or returns null if it cannot have that one.</summary>
    public DateTime? Write(DateTime date, int number)
    {
        var (value, least, greatest) = Read(date);
        var change = number - value;
        return number < least || number > greatest ? null : Pattern[0] switch
        {
            'd' => date.AddDays(change),
            'M' => date.AddMonths(change),
            'y' => date.AddYears(change),
            'h' or 'H' => date.AddHours(change),
            'm' => date.AddMinutes(change),
            's' => date.AddSeconds(change),
            _ => date.AddHours(change * HalfDay),
        };
    }

    /// <summary>Steps the field round its own range. Nothing carries into the next.</summary>
    public DateTime? Step(DateTime date, int direction)
    {
        var (value, least, greatest) = Read(date);
        var count = greatest - least + 1;
        return Write(date, least + ((value - least + direction + count) % count));
    }

    /// <summary>
    /// Takes typed digits: an hour stays in its half of the day, and two digits of a year get a century.
    /// </summary>
    public DateTime? Type(DateTime date, string digits)
    {
        var number = int.Parse(digits, CultureInfo.InvariantCulture);
        return Write(date, Pattern[0] switch
        {
            'h' when number is > 0 and <= HalfDay => (number % HalfDay) + (date.Hour / HalfDay * HalfDay),
            'y' when number < Century => DateMath.Names.Calendar.ToFourDigitYear(number),
            _ => number,
        });
    }

    [GeneratedRegex(@"(?<letter>[dMyhHmstg])\k<letter>*|'(?<quoted>(?:[^']|'')*)'?|[^dMyhHmstg']+")]
    private static partial Regex Pieces();
}
