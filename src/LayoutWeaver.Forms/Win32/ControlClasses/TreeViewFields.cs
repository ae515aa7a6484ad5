namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The fields of a TVITEM that count.</summary>
[Flags]
internal enum TreeViewFields
{
    TVIF_STATE = 0x8,
}
