namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The fields of an LVTILEVIEWINFO that count.</summary>
[Flags]
internal enum ListViewTileFields
{
    LVTVIM_TILESIZE = 0x1,
    LVTVIM_COLUMNS = 0x2,
}
