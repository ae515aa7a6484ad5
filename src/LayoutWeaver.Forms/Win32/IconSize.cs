namespace LayoutWeaver.Forms.Win32;

/// <summary>The first parameter of WM_GETICON and WM_SETICON.</summary>
internal enum IconSize
{
    ICON_SMALL = 0,
    ICON_BIG = 1,
}
