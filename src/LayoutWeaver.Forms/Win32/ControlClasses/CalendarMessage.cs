namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The messages of a month calendar.</summary>
internal enum CalendarMessage
{
    MCM_SETMAXSELCOUNT = 0x1004,
    MCM_SETSELRANGE = 0x1006,
    MCM_GETMONTHRANGE = 0x1007,
    MCM_GETMINREQRECT = 0x1009,
    MCM_GETTODAY = 0x100D,
    MCM_SETRANGE = 0x1012,
}
