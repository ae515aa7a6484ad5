namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The parts of an item that LVM_GETITEMRECT measures.</summary>
internal enum ListViewPortion
{
    LVIR_BOUNDS = 0,
    LVIR_ICON = 1,
    LVIR_LABEL = 2,
    LVIR_SELECTBOUNDS = 3,
}
