namespace LayoutWeaver.Forms.Controls.Dates;

/// <summary>The earliest and latest dates that a calendar or a picker allows.</summary>
internal sealed class DateRange
{
    private DateTime? earliest;
    private DateTime? latest;

    public bool Allows(DateTime date) => !(date.Date < earliest?.Date || date.Date > latest?.Date);

    public DateTime Clamp(DateTime date) => date < earliest ? earliest.Value : date > latest ? latest.Value : date;

    /// <summary>Answers MCM_SETRANGE or DTM_SETRANGE.</summary>
    public nint Set(WindowMessage message)
    {
        var which = (DateLimits)message.W;
        earliest = which.HasFlag(GDTR_MIN) ? message.Data<DatePair>().Start.ToDate() : null;
        latest = which.HasFlag(GDTR_MAX) ? message.Data<DatePair>().End.ToDate() : null;
        return 1;
    }

    /// <summary>Answers MCM_GETRANGE or DTM_GETRANGE.</summary>
    public nint Describe(WindowMessage message)
    {
        message.Data<DatePair>() = new DatePair(earliest?.ToSystemTime() ?? default, latest?.ToSystemTime() ?? default);
        return (nint)((earliest is null ? 0 : GDTR_MIN) | (latest is null ? 0 : GDTR_MAX));
    }
}
