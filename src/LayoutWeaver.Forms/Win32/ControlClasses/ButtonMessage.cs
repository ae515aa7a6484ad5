namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The messages of a button.</summary>
internal enum ButtonMessage
{
    BM_GETCHECK = 0xF0,
    BM_SETCHECK = 0xF1,
}
