namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The fields of an LVGROUP that count.</summary>
[Flags]
internal enum ListViewGroupFields
{
    LVGF_HEADER = 0x1,
    LVGF_FOOTER = 0x2,
    LVGF_STATE = 0x4,
    LVGF_ALIGN = 0x8,
    LVGF_GROUPID = 0x10,
    LVGF_SUBTITLE = 0x100,
    LVGF_TASK = 0x200,
    LVGF_TITLEIMAGE = 0x1000,
}
