namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The styles of a label.</summary>
[Flags]
internal enum StaticStyles
{
    SS_CENTER = 0x1,
    SS_RIGHT = 0x2,
    SS_NOPREFIX = 0x80,
    SS_SUNKEN = 0x1000,
}
