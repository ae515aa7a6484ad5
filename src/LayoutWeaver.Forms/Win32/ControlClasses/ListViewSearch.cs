namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>What an LVFINDINFO looks for.</summary>
[Flags]
internal enum ListViewSearch
{
    LVFI_PARAM = 0x1,
    LVFI_STRING = 0x2,
    LVFI_SUBSTRING = 0x4,
    LVFI_PARTIAL = 0x8,
    LVFI_WRAP = 0x20,
    LVFI_NEARESTXY = 0x40,
}
