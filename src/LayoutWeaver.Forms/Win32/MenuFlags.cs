namespace LayoutWeaver.Forms.Win32;

/// <summary>The kind and state of a menu item, and how it is named.</summary>
[Flags]
internal enum MenuFlags
{
    MF_GRAYED = 0x1,
    MF_DISABLED = 0x2,
    MF_BITMAP = 0x4,
    MF_CHECKED = 0x8,
    MF_POPUP = 0x10,
    MF_HILITE = 0x80,
    MF_OWNERDRAW = 0x100,
    MFT_RADIOCHECK = 0x200,
    MF_BYPOSITION = 0x400,
    MF_SEPARATOR = 0x800,
    MF_DEFAULT = 0x1000,
}
