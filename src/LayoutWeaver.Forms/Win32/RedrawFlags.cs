namespace LayoutWeaver.Forms.Win32;

/// <summary>The flags of RedrawWindow.</summary>
[Flags]
internal enum RedrawFlags
{
    RDW_INVALIDATE = 0x1,
    RDW_ERASE = 0x4,
    RDW_VALIDATE = 0x8,
    RDW_ALLCHILDREN = 0x80,
    RDW_UPDATENOW = 0x100,
}
