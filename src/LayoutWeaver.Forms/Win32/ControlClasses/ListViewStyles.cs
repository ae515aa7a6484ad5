namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The styles of a list view.</summary>
[Flags]
internal enum ListViewStyles
{
    LVS_TYPEMASK = 0x3,
    LVS_SINGLESEL = 0x4,
    LVS_SHOWSELALWAYS = 0x8,
    LVS_SORTASCENDING = 0x10,
    LVS_SORTDESCENDING = 0x20,
    LVS_NOLABELWRAP = 0x80,
    LVS_AUTOARRANGE = 0x100,
    LVS_EDITLABELS = 0x200,
    LVS_OWNERDRAWFIXED = 0x400,
    LVS_ALIGNLEFT = 0x800,
    LVS_OWNERDATA = 0x1000,
    LVS_NOSCROLL = 0x2000,
    LVS_NOCOLUMNHEADER = 0x4000,
    LVS_NOSORTHEADER = 0x8000,
}
