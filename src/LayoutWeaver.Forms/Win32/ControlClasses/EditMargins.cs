namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The margins that EM_SETMARGINS sets.</summary>
[Flags]
internal enum EditMargins
{
    EC_LEFTMARGIN = 0x1,
    EC_RIGHTMARGIN = 0x2,
}
