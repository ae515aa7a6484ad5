namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>Where a point lies in a list view. One bit has two meanings.</summary>
[Flags]
internal enum ListViewHitAreas
{
    LVHT_NOWHERE = 0x1,
    LVHT_ONITEMICON = 0x2,
    LVHT_ONITEMLABEL = 0x4,
    LVHT_ONITEMSTATEICON = 0x8,
    LVHT_ABOVE = LVHT_ONITEMSTATEICON,
    LVHT_BELOW = 0x10,
    LVHT_TORIGHT = 0x20,
    LVHT_TOLEFT = 0x40,
    LVHT_EX_GROUP_SUBSETLINK = 0x200_0000,
    LVHT_EX_GROUP_HEADER = 0x1000_0000,
    LVHT_EX_GROUP_FOOTER = 0x2000_0000,
    LVHT_EX_GROUP_COLLAPSE = 0x4000_0000,
}
