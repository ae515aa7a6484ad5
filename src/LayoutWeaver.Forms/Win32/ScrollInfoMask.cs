namespace LayoutWeaver.Forms.Win32;

/// <summary>The fields of a SCROLLINFO that count.</summary>
[Flags]
internal enum ScrollInfoMask
{
    SIF_RANGE = 0x1,
    SIF_PAGE = 0x2,
    SIF_POS = 0x4,
    SIF_DISABLENOSCROLL = 0x8,
    SIF_TRACKPOS = 0x10,
}
