namespace LayoutWeaver.Forms.Win32;

/// <summary>The numbers that stand for the system's pictures in a menu.</summary>
internal enum MenuBitmap
{
    HBMMENU_POPUP_CLOSE = 8,
    HBMMENU_POPUP_RESTORE = 9,
    HBMMENU_POPUP_MAXIMIZE = 10,
    HBMMENU_POPUP_MINIMIZE = 11,
}
