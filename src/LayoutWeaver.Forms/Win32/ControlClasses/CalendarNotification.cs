namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>What a month calendar tells its parent.</summary>
internal enum CalendarNotification
{
    MCN_SELECT = -746,
    MCN_GETDAYSTATE = -747,
    MCN_SELCHANGE = -749,
    MCN_VIEWCHANGE = -750,
}
