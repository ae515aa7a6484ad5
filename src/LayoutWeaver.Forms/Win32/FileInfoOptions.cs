namespace LayoutWeaver.Forms.Win32;

/// <summary>What SHGetFileInfo is asked for.</summary>
[Flags]
internal enum FileInfoOptions
{
    SHGFI_SMALLICON = 0x1,
    SHGFI_PIDL = 0x8,
    SHGFI_USEFILEATTRIBUTES = 0x10,
    SHGFI_ICON = 0x100,
    SHGFI_ATTRIBUTES = 0x800,
    SHGFI_EXETYPE = 0x2000,
    SHGFI_SYSICONINDEX = 0x4000,
}
