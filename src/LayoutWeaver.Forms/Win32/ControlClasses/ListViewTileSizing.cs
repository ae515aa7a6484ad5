namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>Which sides of a tile the program has chosen.</summary>
[Flags]
internal enum ListViewTileSizing
{
    LVTVIF_FIXEDWIDTH = 0x1,
    LVTVIF_FIXEDHEIGHT = 0x2,
}
