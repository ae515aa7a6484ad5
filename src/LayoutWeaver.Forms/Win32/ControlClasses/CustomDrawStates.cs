namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The states of an item that NM_CUSTOMDRAW reports.</summary>
[Flags]
internal enum CustomDrawStates
{
    CDIS_SELECTED = 0x1,
    CDIS_FOCUS = 0x10,
    CDIS_HOT = 0x40,
}
