namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>Where the texts of a group stand.</summary>
[Flags]
internal enum ListViewGroupAlignments
{
    LVGA_HEADER_LEFT = 0x1,
    LVGA_HEADER_CENTER = 0x2,
    LVGA_HEADER_RIGHT = 0x4,
    LVGA_FOOTER_LEFT = 0x8,
    LVGA_FOOTER_CENTER = 0x10,
    LVGA_FOOTER_RIGHT = 0x20,
}
