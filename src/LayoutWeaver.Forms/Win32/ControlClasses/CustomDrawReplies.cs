namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>What a parent answers to NM_CUSTOMDRAW.</summary>
[Flags]
internal enum CustomDrawReplies
{
    CDRF_SKIPDEFAULT = 0x4,
    CDRF_NOTIFYPOSTPAINT = 0x10,
    CDRF_NOTIFYITEMDRAW = 0x20,
    CDRF_NOTIFYSUBITEMDRAW = CDRF_NOTIFYITEMDRAW,
    CDRF_SKIPPOSTPAINT = 0x100,
}
