namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>What a tree view tells its parent.</summary>
internal enum TreeViewNotification
{
    TVN_SELCHANGINGW = -450,
    TVN_SELCHANGEDW = -451,
    TVN_ITEMEXPANDINGW = -454,
    TVN_ITEMEXPANDEDW = -455,
}
