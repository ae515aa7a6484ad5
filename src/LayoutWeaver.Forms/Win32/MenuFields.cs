namespace LayoutWeaver.Forms.Win32;

/// <summary>The fields of a MENUITEMINFO that count.</summary>
[Flags]
internal enum MenuFields
{
    MIIM_STATE = 0x1,
    MIIM_ID = 0x2,
    MIIM_SUBMENU = 0x4,
    MIIM_TYPE = 0x10,
    MIIM_DATA = 0x20,
    MIIM_STRING = 0x40,
    MIIM_BITMAP = 0x80,
    MIIM_FTYPE = 0x100,
}
