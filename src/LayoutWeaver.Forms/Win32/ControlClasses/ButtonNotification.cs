namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>What a button tells its parent.</summary>
internal enum ButtonNotification
{
    BN_CLICKED = 0,
}
