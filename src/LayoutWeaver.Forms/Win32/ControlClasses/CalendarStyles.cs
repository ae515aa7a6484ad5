namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The styles of a month calendar.</summary>
[Flags]
internal enum CalendarStyles
{
    MCS_DAYSTATE = 0x1,
    MCS_MULTISELECT = 0x2,
    MCS_WEEKNUMBERS = 0x4,
    MCS_NOTODAYCIRCLE = 0x8,
    MCS_NOTODAY = 0x10,
}
