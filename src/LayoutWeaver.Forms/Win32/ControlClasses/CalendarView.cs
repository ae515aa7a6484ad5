namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>What each cell of a month calendar stands for: a day, a month, a year or a decade.</summary>
internal enum CalendarView
{
    MCMV_MONTH = 0,
    MCMV_YEAR = 1,
    MCMV_DECADE = 2,
    MCMV_CENTURY = 3,
}
