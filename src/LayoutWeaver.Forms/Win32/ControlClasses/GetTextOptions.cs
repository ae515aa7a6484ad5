namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The flags of a GETTEXTEX.</summary>
[Flags]
internal enum GetTextOptions
{
    GT_USECRLF = 0x1,
    GT_SELECTION = 0x2,
}
