namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>What EM_SELECTIONTYPE reports.</summary>
[Flags]
internal enum SelectionContents
{
    SEL_EMPTY = 0,
    SEL_TEXT = 0x1,
    SEL_MULTICHAR = 0x4,
}
