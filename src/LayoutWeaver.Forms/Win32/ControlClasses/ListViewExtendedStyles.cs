namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The styles that LVM_SETEXTENDEDLISTVIEWSTYLE sets.</summary>
[Flags]
internal enum ListViewExtendedStyles
{
    LVS_EX_GRIDLINES = 0x1,
    LVS_EX_SUBITEMIMAGES = 0x2,
    LVS_EX_CHECKBOXES = 0x4,
    LVS_EX_TRACKSELECT = 0x8,
    LVS_EX_HEADERDRAGDROP = 0x10,
    LVS_EX_FULLROWSELECT = 0x20,
    LVS_EX_ONECLICKACTIVATE = 0x40,
    LVS_EX_TWOCLICKACTIVATE = 0x80,
    LVS_EX_INFOTIP = 0x400,
    LVS_EX_HEADERINALLVIEWS = 0x200_0000,
}
