namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>What an edit control tells its parent.</summary>
internal enum EditNotification
{
    EN_SETFOCUS = 0x100,
    EN_KILLFOCUS = 0x200,
    EN_CHANGE = 0x300,
    EN_UPDATE = 0x400,
    EN_MAXTEXT = 0x501,
    EN_HSCROLL = 0x601,
    EN_VSCROLL = 0x602,
}
