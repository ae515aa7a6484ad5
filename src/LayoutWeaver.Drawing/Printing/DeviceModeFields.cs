namespace LayoutWeaver.Drawing.Printing;

/// <summary>The fields of a DEVMODE that hold a value.</summary>
[Flags]
internal enum DeviceModeFields
{
    DM_ORIENTATION = 0x1,
    DM_PAPERSIZE = 0x2,
    DM_PAPERLENGTH = 0x4,
    DM_PAPERWIDTH = 0x8,
    DM_COPIES = 0x100,
    DM_DEFAULTSOURCE = 0x200,
    DM_PRINTQUALITY = 0x400,
    DM_COLOR = 0x800,
    DM_YRESOLUTION = 0x2000,
    DM_COLLATE = 0x8000,
}
