namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The flags of EM_FINDTEXT.</summary>
[Flags]
internal enum FindOptions
{
    FR_DOWN = 0x1,
    FR_WHOLEWORD = 0x2,
    FR_MATCHCASE = 0x4,
}
