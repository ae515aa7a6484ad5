namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The arrows of a scroll bar that are disabled.</summary>
[Flags]
internal enum ScrollArrows
{
    ESB_ENABLE_BOTH = 0,
    ESB_DISABLE_LTUP = 0x1,
    ESB_DISABLE_RTDN = 0x2,
    ESB_DISABLE_BOTH = 0x3,
}
