namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>Where a point lies in a tree view.</summary>
[Flags]
internal enum TreeViewHitAreas
{
    TVHT_NOWHERE = 0x1,
    TVHT_ONITEMICON = 0x2,
    TVHT_ONITEMLABEL = 0x4,
    TVHT_ONITEMINDENT = 0x8,
    TVHT_ONITEMBUTTON = 0x10,
    TVHT_ONITEMRIGHT = 0x20,
    TVHT_ONITEMSTATEICON = 0x40,
    TVHT_ABOVE = 0x100,
    TVHT_BELOW = 0x200,
    TVHT_TORIGHT = 0x400,
    TVHT_TOLEFT = 0x800,
}
