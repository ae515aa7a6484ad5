namespace LayoutWeaver.Forms.Win32;

/// <summary>The first and last indices of GetSysColor.</summary>
internal enum SystemColorIndex
{
    COLOR_SCROLLBAR = 0,
    COLOR_MENUBAR = 30,
}
