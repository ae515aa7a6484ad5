namespace LayoutWeaver.Forms.Win32;

/// <summary>The buttons and keys that a mouse message reports as down.</summary>
[Flags]
internal enum MouseKeys
{
    MK_LBUTTON = 0x1,
}
