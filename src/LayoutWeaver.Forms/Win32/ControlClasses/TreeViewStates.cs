namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The states of a node of a tree view.</summary>
[Flags]
internal enum TreeViewStates
{
    TVIS_SELECTED = 0x2,
    TVIS_CUT = 0x4,
    TVIS_DROPHILITED = 0x8,
    TVIS_BOLD = 0x10,
    TVIS_EXPANDED = 0x20,
    TVIS_EXPANDEDONCE = 0x40,
    TVIS_OVERLAYMASK = 0xF00,
    TVIS_STATEIMAGEMASK = 0xF000,
}
