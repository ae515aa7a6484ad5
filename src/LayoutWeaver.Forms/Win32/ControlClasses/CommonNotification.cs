namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>What any of the newer controls tells its parent.</summary>
internal enum CommonNotification
{
    NM_CLICK = -2,
    NM_DBLCLK = -3,
    NM_RETURN = -4,
    NM_RCLICK = -5,
    NM_RDBLCLK = -6,
    NM_SETFOCUS = -7,
    NM_KILLFOCUS = -8,
    NM_CUSTOMDRAW = -12,
    NM_RELEASEDCAPTURE = -16,
}
