namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The states of a node of a tree view.</summary>
[Flags]
internal enum TreeViewStates
{
    TVIS_SELECTED = 0x2,
    TVIS_EXPANDED = 0x20,
}
