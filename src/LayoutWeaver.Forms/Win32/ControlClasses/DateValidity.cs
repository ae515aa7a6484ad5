namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>Whether a date and time picker holds a date.</summary>
internal enum DateValidity
{
    GDT_VALID = 0,
    GDT_NONE = 1,
}
