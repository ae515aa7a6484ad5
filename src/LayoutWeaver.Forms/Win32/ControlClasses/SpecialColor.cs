namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The values of a COLORREF that are no colour.</summary>
internal enum SpecialColor
{
    CLR_NONE = -1,
    CLR_DEFAULT = -0x100_0000,
}
