namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The messages of a date and time picker.</summary>
internal enum DatePickerMessage
{
    DTM_GETSYSTEMTIME = 0x1001,
    DTM_SETSYSTEMTIME = 0x1002,
    DTM_SETFORMATW = 0x1032,
}
