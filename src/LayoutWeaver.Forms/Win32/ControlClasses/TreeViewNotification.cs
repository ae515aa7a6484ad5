namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>What a tree view tells its parent.</summary>
internal enum TreeViewNotification
{
    TVN_KEYDOWN = -412,
    TVN_SELCHANGINGW = -450,
    TVN_SELCHANGEDW = -451,
    TVN_ITEMEXPANDINGW = -454,
    TVN_ITEMEXPANDEDW = -455,
    TVN_BEGINDRAGW = -456,
    TVN_BEGINRDRAGW = -457,
    TVN_DELETEITEMW = -458,
    TVN_BEGINLABELEDITW = -459,
    TVN_ENDLABELEDITW = -460,
}
