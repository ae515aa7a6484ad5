namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The parts of a group that LVM_GETGROUPRECT measures.</summary>
internal enum ListViewGroupPortion
{
    LVGGR_GROUP = 0,
    LVGGR_HEADER = 1,
    LVGGR_LABEL = 2,
}
