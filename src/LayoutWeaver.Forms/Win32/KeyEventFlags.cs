namespace LayoutWeaver.Forms.Win32;

/// <summary>The flags of keybd_event and KEYBDINPUT.</summary>
[Flags]
internal enum KeyEventFlags
{
    KEYEVENTF_KEYUP = 0x2,
    KEYEVENTF_UNICODE = 0x4,
    KEYEVENTF_SCANCODE = 0x8,
}
