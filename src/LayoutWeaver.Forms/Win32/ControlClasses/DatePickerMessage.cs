namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The messages of a date and time picker.</summary>
internal enum DatePickerMessage
{
    DTM_GETSYSTEMTIME = 0x1001,
    DTM_SETSYSTEMTIME = 0x1002,
    DTM_GETRANGE = 0x1003,
    DTM_SETRANGE = 0x1004,
    DTM_SETMCCOLOR = 0x1006,
    DTM_GETMCCOLOR = 0x1007,
    DTM_GETMONTHCAL = 0x1008,
    DTM_SETMCFONT = 0x1009,
    DTM_GETMCFONT = 0x100A,
    DTM_SETMCSTYLE = 0x100B,
    DTM_GETMCSTYLE = 0x100C,
    DTM_CLOSEMONTHCAL = 0x100D,
    DTM_SETFORMATW = 0x1032,
}
