namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The styles of an edit control.</summary>
[Flags]
internal enum EditStyles
{
    ES_CENTER = 0x1,
    ES_RIGHT = 0x2,
    ES_MULTILINE = 0x4,
    ES_UPPERCASE = 0x8,
    ES_LOWERCASE = 0x10,
    ES_PASSWORD = 0x20,
    ES_AUTOVSCROLL = 0x40,
    ES_AUTOHSCROLL = 0x80,
    ES_NOHIDESEL = 0x100,
    ES_READONLY = 0x800,
    ES_NUMBER = 0x2000,
}
