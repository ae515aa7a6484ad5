namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The styles of a tool tip.</summary>
[Flags]
internal enum ToolTipStyles
{
    TTS_ALWAYSTIP = 0x1,
    TTS_NOPREFIX = 0x2,
}
