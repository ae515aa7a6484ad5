namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>What LVM_GETNEXTITEM looks for.</summary>
[Flags]
internal enum ListViewRelations
{
    LVNI_STATEMASK = 0xF,
    LVNI_ABOVE = 0x100,
    LVNI_BELOW = 0x200,
    LVNI_TOLEFT = 0x400,
    LVNI_TORIGHT = 0x800,
}
