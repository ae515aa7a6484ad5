namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The nodes that TVM_GETNEXTITEM and TVM_SELECTITEM mean.</summary>
internal enum TreeViewRelative
{
    TVGN_CARET = 9,
}
