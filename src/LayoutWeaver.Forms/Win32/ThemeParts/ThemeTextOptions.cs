namespace LayoutWeaver.Forms.Win32.ThemeParts;

/// <summary>The fields of DTTOPTS that are set.</summary>
[Flags]
internal enum ThemeTextOptions
{
    DTT_TEXTCOLOR = 0x1,
    DTT_CALCRECT = 0x200,
}
