namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The image lists of a list view.</summary>
internal enum ListViewImages
{
    LVSIL_NORMAL = 0,
    LVSIL_SMALL = 1,
    LVSIL_STATE = 2,
    LVSIL_GROUPHEADER = 3,
}
