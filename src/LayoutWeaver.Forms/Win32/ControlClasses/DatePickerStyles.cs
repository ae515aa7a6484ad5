namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The styles of a date and time picker. The time format includes the up-down control.</summary>
[Flags]
internal enum DatePickerStyles
{
    DTS_UPDOWN = 0x1,
    DTS_SHOWNONE = 0x2,
    DTS_LONGDATEFORMAT = 0x4,
    DTS_TIMEFORMAT = 0x9,
    DTS_RIGHTALIGN = 0x20,
}
