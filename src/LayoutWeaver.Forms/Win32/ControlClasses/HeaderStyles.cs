namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The styles of a header control.</summary>
[Flags]
internal enum HeaderStyles
{
    HDS_BUTTONS = 0x2,
    HDS_HIDDEN = 0x8,
    HDS_DRAGDROP = 0x40,
    HDS_FULLDRAG = 0x80,
    HDS_NOSIZING = 0x800,
}
