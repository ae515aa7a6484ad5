namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The ends of a range of dates that are set.</summary>
[Flags]
internal enum DateLimits
{
    GDTR_MIN = 0x1,
    GDTR_MAX = 0x2,
}
