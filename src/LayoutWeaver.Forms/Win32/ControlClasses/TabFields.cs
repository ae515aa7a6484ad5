namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The fields of a tab that a message reads or writes.</summary>
[Flags]
internal enum TabFields
{
    TCIF_TEXT = 0x1,
    TCIF_IMAGE = 0x2,
    TCIF_PARAM = 0x8,
    TCIF_STATE = 0x10,
}
