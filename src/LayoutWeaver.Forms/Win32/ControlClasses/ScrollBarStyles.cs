namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The styles of a scroll bar that is a window of its own.</summary>
[Flags]
internal enum ScrollBarStyles
{
    SBS_VERT = 0x1,
}
