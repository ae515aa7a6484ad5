namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The parts of a month calendar, as MCM_GETCALENDARGRIDINFO names them.</summary>
internal enum CalendarPart
{
    MCGIP_CALENDARCONTROL = 0,
    MCGIP_NEXT = 1,
    MCGIP_PREV = 2,
    MCGIP_FOOTER = 3,
    MCGIP_CALENDAR = 4,
    MCGIP_CALENDARHEADER = 5,
    MCGIP_CALENDARBODY = 6,
    MCGIP_CALENDARROW = 7,
    MCGIP_CALENDARCELL = 8,
}
