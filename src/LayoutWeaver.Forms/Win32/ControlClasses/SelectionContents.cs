namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>What EM_SELECTIONTYPE reports.</summary>
[Flags]
internal enum SelectionContents
{
    SEL_EMPTY = 0,
    SEL_TEXT = 0x1,
    SEL_OBJECT = 0x2,
    SEL_MULTICHAR = 0x4,
    SEL_MULTIOBJECT = 0x8,
}
