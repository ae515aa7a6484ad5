namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The messages of a progress bar.</summary>
internal enum ProgressMessage
{
    PBM_SETRANGE = 0x401,
    PBM_SETPOS = 0x402,
    PBM_DELTAPOS = 0x403,
    PBM_SETSTEP = 0x404,
    PBM_STEPIT = 0x405,
    PBM_SETRANGE32 = 0x406,
    PBM_GETRANGE = 0x407,
    PBM_GETPOS = 0x408,
    PBM_SETBARCOLOR = 0x409,
    PBM_SETMARQUEE = 0x40A,
    PBM_GETSTEP = 0x40D,
    PBM_GETBKCOLOR = 0x40E,
    PBM_GETBARCOLOR = 0x40F,
    PBM_SETSTATE = 0x410,
    PBM_GETSTATE = 0x411,
    PBM_SETBKCOLOR = 0x2001,
}
