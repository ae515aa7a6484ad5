namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>What a rich edit control tells its parent by WM_NOTIFY.</summary>
internal enum RichEditNotification
{
    EN_REQUESTRESIZE = 0x701,
    EN_SELCHANGE = 0x702,
    EN_PROTECTED = 0x704,
    EN_LINK = 0x70B,
}
