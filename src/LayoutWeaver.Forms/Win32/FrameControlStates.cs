using System.Diagnostics.CodeAnalysis;

namespace LayoutWeaver.Forms.Win32;

/// <summary>The shapes and states of DrawFrameControl. Each kind numbers its shapes afresh.</summary>
[Flags]
[SuppressMessage("Design", "CA1069", Justification = "The values are those of Win32.")]
internal enum FrameControlStates
{
    DFCS_MENUARROW = 0,
    DFCS_MENUCHECK = 0x1,
    DFCS_MENUBULLET = 0x2,
    DFCS_SCROLLSIZEGRIP = 0x8,
    DFCS_SCROLLSIZEGRIPRIGHT = 0x10,
    DFCS_BUTTONCHECK = 0,
    DFCS_BUTTONRADIOIMAGE = 0x1,
    DFCS_BUTTONRADIOMASK = 0x2,
    DFCS_BUTTONRADIO = 0x4,
    DFCS_BUTTON3STATE = 0x8,
    DFCS_INACTIVE = 0x100,
    DFCS_PUSHED = 0x200,
    DFCS_CHECKED = 0x400,
}
