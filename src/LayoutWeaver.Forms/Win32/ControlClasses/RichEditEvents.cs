namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The notifications that the parent of a rich edit control has asked for.</summary>
[Flags]
internal enum RichEditEvents
{
    ENM_CHANGE = 0x1,
    ENM_UPDATE = 0x2,
    ENM_SCROLL = 0x4,
    ENM_REQUESTRESIZE = 0x4_0000,
    ENM_SELCHANGE = 0x8_0000,
    ENM_PROTECTED = 0x20_0000,
    ENM_LINK = 0x400_0000,
}
