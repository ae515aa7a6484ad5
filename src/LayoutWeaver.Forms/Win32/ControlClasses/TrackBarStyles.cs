namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The styles of a slider.</summary>
[Flags]
internal enum TrackBarStyles
{
    TBS_AUTOTICKS = 0x1,
    TBS_VERT = 0x2,
    TBS_TOP = 0x4,
    TBS_BOTH = 0x8,
    TBS_NOTICKS = 0x10,
}
