namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The handles that stand for a place among the nodes of a tree view.</summary>
internal enum TreeViewPlace
{
    TVI_ROOT = -0x1_0000,
    TVI_FIRST = -0xFFFF,
    TVI_LAST = -0xFFFE,
    TVI_SORT = -0xFFFD,
}
