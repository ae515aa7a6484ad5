namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>What a list view tells its parent.</summary>
internal enum ListViewNotification
{
    LVN_ITEMCHANGING = -100,
    LVN_ITEMCHANGED = -101,
}
