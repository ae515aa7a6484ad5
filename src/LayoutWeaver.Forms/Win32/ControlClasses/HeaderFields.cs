namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The fields of an HDITEM that count.</summary>
[Flags]
internal enum HeaderFields
{
    HDI_WIDTH = 0x1,
    HDI_TEXT = 0x2,
    HDI_FORMAT = 0x4,
    HDI_LPARAM = 0x8,
    HDI_IMAGE = 0x20,
    HDI_ORDER = 0x80,
}
