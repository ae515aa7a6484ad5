namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The states of a group of a list view.</summary>
[Flags]
internal enum ListViewGroupStates
{
    LVGS_COLLAPSED = 0x1,
    LVGS_HIDDEN = 0x2,
    LVGS_NOHEADER = 0x4,
    LVGS_COLLAPSIBLE = 0x8,
}
