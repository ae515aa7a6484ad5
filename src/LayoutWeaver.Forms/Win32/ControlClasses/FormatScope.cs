namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>What a character format is read from, or applied to.</summary>
[Flags]
internal enum FormatScope
{
    SCF_DEFAULT = 0,
    SCF_SELECTION = 0x1,
    SCF_ALL = 0x4,
}
