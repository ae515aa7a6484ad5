namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>What a date and time picker tells its parent.</summary>
internal enum DatePickerNotification
{
    DTN_CLOSEUP = -753,
    DTN_DROPDOWN = -754,
    DTN_DATETIMECHANGE = -759,
}
