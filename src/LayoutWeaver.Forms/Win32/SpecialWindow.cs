namespace LayoutWeaver.Forms.Win32;

/// <summary>Numbers that stand where a window handle would.</summary>
internal enum SpecialWindow
{
    HWND_MESSAGE = -3,
    HWND_BOTTOM = 1,
    HWND_BROADCAST = 0xFFFF,
}
