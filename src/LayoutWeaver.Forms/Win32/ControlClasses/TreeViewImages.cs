namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The image lists of a tree view.</summary>
internal enum TreeViewImages
{
    TVSIL_NORMAL = 0,
    TVSIL_STATE = 2,
}
