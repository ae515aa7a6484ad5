namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The fields of an LVITEM that count.</summary>
[Flags]
internal enum ListViewFields
{
    LVIF_STATE = 0x8,
}
