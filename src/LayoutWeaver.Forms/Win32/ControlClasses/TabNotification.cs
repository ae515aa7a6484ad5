namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>What a tab control tells its parent.</summary>
internal enum TabNotification
{
    TCN_SELCHANGE = -551,
    TCN_SELCHANGING = -552,
}
