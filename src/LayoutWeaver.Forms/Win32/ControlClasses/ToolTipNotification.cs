namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>What a tool tip tells the window of a tool.</summary>
internal enum ToolTipNotification
{
    TTN_SHOW = -521,
    TTN_POP = -522,
    TTN_GETDISPINFOW = -530,
}
