namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The styles of a list view.</summary>
[Flags]
internal enum ListViewStyles
{
    LVS_SINGLESEL = 0x4,
    LVS_SORTASCENDING = 0x10,
    LVS_SORTDESCENDING = 0x20,
    LVS_OWNERDATA = 0x1000,
}
