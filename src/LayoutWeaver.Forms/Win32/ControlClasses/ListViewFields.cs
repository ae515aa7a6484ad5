namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The fields of an LVITEM that count.</summary>
[Flags]
internal enum ListViewFields
{
    LVIF_TEXT = 0x1,
    LVIF_IMAGE = 0x2,
    LVIF_PARAM = 0x4,
    LVIF_STATE = 0x8,
    LVIF_INDENT = 0x10,
    LVIF_GROUPID = 0x100,
    LVIF_COLUMNS = 0x200,
}
