namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>What an edit control tells its parent.</summary>
internal enum EditNotification
{
    EN_CHANGE = 0x300,
    EN_UPDATE = 0x400,
}
