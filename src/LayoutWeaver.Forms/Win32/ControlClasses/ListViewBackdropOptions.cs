namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The flags of an LVBKIMAGE.</summary>
[Flags]
internal enum ListViewBackdropOptions
{
    LVBKIF_SOURCE_HBITMAP = 0x1,
    LVBKIF_SOURCE_URL = 0x2,
    LVBKIF_STYLE_TILE = 0x10,
    LVBKIF_TYPE_WATERMARK = 0x1000_0000,
}
