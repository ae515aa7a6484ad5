namespace LayoutWeaver.Forms.Win32;

/// <summary>The extended styles of a window.</summary>
[Flags]
internal enum ExtendedStyles : uint
{
    WS_EX_DLGMODALFRAME = 0x1,
    WS_EX_NOPARENTNOTIFY = 0x4,
    WS_EX_TOPMOST = 0x8,
    WS_EX_TRANSPARENT = 0x20,
    WS_EX_MDICHILD = 0x40,
    WS_EX_TOOLWINDOW = 0x80,
    WS_EX_CLIENTEDGE = 0x200,
    WS_EX_CONTEXTHELP = 0x400,
    WS_EX_RIGHT = 0x1000,
    WS_EX_RTLREADING = 0x2000,
    WS_EX_LEFTSCROLLBAR = 0x4000,
    WS_EX_STATICEDGE = 0x2_0000,
    WS_EX_LAYERED = 0x8_0000,
    WS_EX_LAYOUTRTL = 0x40_0000,
    WS_EX_NOACTIVATE = 0x800_0000,
}
