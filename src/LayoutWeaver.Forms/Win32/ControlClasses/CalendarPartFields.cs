namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>What MCM_GETCALENDARGRIDINFO is asked for.</summary>
[Flags]
internal enum CalendarPartFields
{
    MCGIF_DATE = 0x1,
    MCGIF_RECT = 0x2,
    MCGIF_NAME = 0x4,
}
