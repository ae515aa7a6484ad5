namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>What a header control tells its parent.</summary>
internal enum HeaderNotification
{
    HDN_BEGINDRAG = -310,
    HDN_ENDDRAG = -311,
    HDN_ITEMCHANGINGW = -320,
    HDN_ITEMCHANGEDW = -321,
    HDN_ITEMCLICKW = -322,
    HDN_ITEMDBLCLICKW = -323,
    HDN_DIVIDERDBLCLICKW = -325,
    HDN_BEGINTRACKW = -326,
    HDN_ENDTRACKW = -327,
}
