namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The fields of an LVCOLUMN that count.</summary>
[Flags]
internal enum ListViewColumnFields
{
    LVCF_FMT = 0x1,
    LVCF_WIDTH = 0x2,
    LVCF_TEXT = 0x4,
    LVCF_SUBITEM = 0x8,
    LVCF_IMAGE = 0x10,
    LVCF_ORDER = 0x20,
}
