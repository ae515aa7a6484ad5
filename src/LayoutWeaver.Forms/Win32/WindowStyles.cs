namespace LayoutWeaver.Forms.Win32;

/// <summary>The styles of a window. The low sixteen bits belong to the class of control.</summary>
[Flags]
internal enum WindowStyles : uint
{
    WS_MAXIMIZEBOX = 0x1_0000,
    WS_TABSTOP = WS_MAXIMIZEBOX,
    WS_MINIMIZEBOX = 0x2_0000,
    WS_THICKFRAME = 0x4_0000,
    WS_SYSMENU = 0x8_0000,
    WS_HSCROLL = 0x10_0000,
    WS_VSCROLL = 0x20_0000,
    WS_DLGFRAME = 0x40_0000,
    WS_BORDER = 0x80_0000,
    WS_CAPTION = WS_DLGFRAME | WS_BORDER,
    WS_MAXIMIZE = 0x100_0000,
    WS_DISABLED = 0x800_0000,
    WS_VISIBLE = 0x1000_0000,
    WS_MINIMIZE = 0x2000_0000,
    WS_CHILD = 0x4000_0000,
    WS_POPUP = 0x8000_0000,
}
