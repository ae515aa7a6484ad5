namespace LayoutWeaver.Drawing.Interop;

[Flags]
internal enum ShellIconOptions
{
    SHGSI_SMALLICON = 0x1,
    SHGSI_ICON = 0x100,
    SHGSI_LINKOVERLAY = 0x8000,
    SHGSI_SELECTED = 0x10000,
}
