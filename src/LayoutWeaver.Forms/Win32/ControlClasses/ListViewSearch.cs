namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>What an LVFINDINFO looks for.</summary>
[Flags]
internal enum ListViewSearch
{
    LVFI_PARAM = 0x1,
    LVFI_STRING = 0x2,
    LVFI_PARTIAL = 0x8,
}
