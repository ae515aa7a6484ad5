namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The messages of a scroll bar control.</summary>
internal enum ScrollBarMessage
{
    SBM_SETPOS = 0xE0,
    SBM_GETPOS = 0xE1,
    SBM_SETRANGE = 0xE2,
    SBM_GETRANGE = 0xE3,
    SBM_ENABLE_ARROWS = 0xE4,
    SBM_SETRANGEREDRAW = 0xE6,
    SBM_SETSCROLLINFO = 0xE9,
    SBM_GETSCROLLINFO = 0xEA,
}
