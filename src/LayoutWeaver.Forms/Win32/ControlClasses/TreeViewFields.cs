namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The fields of a TVITEM that count.</summary>
[Flags]
internal enum TreeViewFields
{
    TVIF_TEXT = 0x1,
    TVIF_IMAGE = 0x2,
    TVIF_PARAM = 0x4,
    TVIF_STATE = 0x8,
    TVIF_HANDLE = 0x10,
    TVIF_SELECTEDIMAGE = 0x20,
    TVIF_CHILDREN = 0x40,
}
