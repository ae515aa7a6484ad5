namespace LayoutWeaver.Forms.Win32;

/// <summary>The flags of SetWindowPos. The last two are undocumented, but Windows sets them.</summary>
[Flags]
internal enum PositionFlags
{
    SWP_NOSIZE = 0x1,
    SWP_NOMOVE = 0x2,
    SWP_NOZORDER = 0x4,
    SWP_NOACTIVATE = 0x10,
    SWP_FRAMECHANGED = 0x20,
    SWP_SHOWWINDOW = 0x40,
    SWP_HIDEWINDOW = 0x80,
    SWP_NOCLIENTSIZE = 0x800,
    SWP_NOCLIENTMOVE = 0x1000,
}
