namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>What EM_STREAMIN and EM_STREAMOUT transfer.</summary>
[Flags]
internal enum StreamFormats
{
    SF_TEXT = 0x1,
    SF_RTF = 0x2,
    SF_UNICODE = 0x10,
    SF_USECODEPAGE = 0x20,
    SFF_SELECTION = 0x8000,
}
