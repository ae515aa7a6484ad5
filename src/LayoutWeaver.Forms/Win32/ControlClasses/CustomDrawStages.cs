namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>How far a control has come in drawing itself.</summary>
[Flags]
internal enum CustomDrawStages
{
    CDDS_PREPAINT = 0x1,
    CDDS_POSTPAINT = 0x2,
    CDDS_ITEM = 0x1_0000,
    CDDS_SUBITEM = 0x2_0000,
}
