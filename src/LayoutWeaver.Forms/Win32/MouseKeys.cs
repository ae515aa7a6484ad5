namespace LayoutWeaver.Forms.Win32;

/// <summary>The buttons and keys that a mouse message reports as down.</summary>
[Flags]
internal enum MouseKeys
{
    MK_LBUTTON = 0x1,
    MK_RBUTTON = 0x2,
    MK_SHIFT = 0x4,
    MK_CONTROL = 0x8,
    MK_MBUTTON = 0x10,
}
