namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The nodes that TVM_GETNEXTITEM and TVM_SELECTITEM mean.</summary>
internal enum TreeViewRelative
{
    TVGN_ROOT = 0,
    TVGN_NEXT = 1,
    TVGN_PREVIOUS = 2,
    TVGN_PARENT = 3,
    TVGN_CHILD = 4,
    TVGN_FIRSTVISIBLE = 5,
    TVGN_NEXTVISIBLE = 6,
    TVGN_PREVIOUSVISIBLE = 7,
    TVGN_DROPHILITE = 8,
    TVGN_CARET = 9,
    TVGN_LASTVISIBLE = 10,
}
