namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>What a list box tells its parent.</summary>
internal enum ListBoxNotification
{
    LBN_SELCHANGE = 1,
    LBN_DBLCLK = 2,
}
