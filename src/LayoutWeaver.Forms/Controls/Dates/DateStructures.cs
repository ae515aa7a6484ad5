namespace LayoutWeaver.Forms.Controls.Dates;

/// <summary>An array of two SYSTEMTIMEs.</summary>
internal record struct DatePair(SystemTime Start, SystemTime End);

/// <summary>NMSELCHANGE.</summary>
internal record struct SelectedDates(NotifyHeader Header, DatePair Dates);

/// <summary>NMDAYSTATE.</summary>
internal record struct BoldDaysRequest(NotifyHeader Header, SystemTime Start, int Months, nint Days);

/// <summary>NMVIEWCHANGE.</summary>
internal record struct ViewChange(NotifyHeader Header, CalendarView Old, CalendarView New);

/// <summary>NMDATETIMECHANGE.</summary>
internal record struct DateChange(NotifyHeader Header, DateValidity Validity, SystemTime Date);
