namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The parts of a month calendar, as a hit test names them.</summary>
internal enum CalendarHit
{
    MCHT_NOWHERE = 0,
    MCHT_TITLEBK = 0x1_0000,
    MCHT_TITLEMONTH = 0x1_0001,
    MCHT_TITLEYEAR = 0x1_0002,
    MCHT_CALENDARBK = 0x2_0000,
    MCHT_CALENDARDATE = 0x2_0001,
    MCHT_CALENDARDAY = 0x2_0002,
    MCHT_CALENDARWEEKNUM = 0x2_0003,
    MCHT_TODAYLINK = 0x3_0000,
    MCHT_TITLEBTNNEXT = 0x101_0003,
    MCHT_CALENDARDATENEXT = 0x102_0001,
    MCHT_TITLEBTNPREV = 0x201_0003,
    MCHT_CALENDARDATEPREV = 0x202_0001,
}
