namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The widths that ask a column to size itself.</summary>
internal enum ListViewAutoSize
{
    LVSCW_AUTOSIZE = -1,
    LVSCW_AUTOSIZE_USEHEADER = -2,
}
