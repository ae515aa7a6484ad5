namespace LayoutWeaver.Forms.Win32.ThemeParts;

/// <summary>The parts of the theme class TREEVIEW.</summary>
internal enum TreeViewPart
{
    TVP_TREEITEM = 1,
    TVP_GLYPH = 2,
    TVP_HOTGLYPH = 4,
}
