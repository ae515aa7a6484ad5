namespace LayoutWeaver.Forms.Win32;

/// <summary>The flags of mouse_event and MOUSEINPUT.</summary>
[Flags]
internal enum MouseEventFlags
{
    MOUSEEVENTF_MOVE = 0x1,
    MOUSEEVENTF_LEFTDOWN = 0x2,
    MOUSEEVENTF_LEFTUP = 0x4,
    MOUSEEVENTF_RIGHTDOWN = 0x8,
    MOUSEEVENTF_RIGHTUP = 0x10,
    MOUSEEVENTF_MIDDLEDOWN = 0x20,
    MOUSEEVENTF_MIDDLEUP = 0x40,
    MOUSEEVENTF_WHEEL = 0x800,
    MOUSEEVENTF_ABSOLUTE = 0x8000,
}
