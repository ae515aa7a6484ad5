namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>How a tool tip treats one of its tools.</summary>
[Flags]
internal enum ToolOptions
{
    TTF_IDISHWND = 0x1,
    TTF_CENTERTIP = 0x2,
    TTF_RTLREADING = 0x4,
    TTF_SUBCLASS = 0x10,
    TTF_TRACK = 0x20,
}
