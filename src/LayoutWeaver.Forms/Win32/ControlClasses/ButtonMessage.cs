namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The messages of a button.</summary>
internal enum ButtonMessage
{
    BM_GETCHECK = 0xF0,
    BM_SETCHECK = 0xF1,
    BM_GETSTATE = 0xF2,
    BM_SETSTATE = 0xF3,
    BM_CLICK = 0xF5,
    BM_GETIMAGE = 0xF6,
    BM_SETIMAGE = 0xF7,
}
