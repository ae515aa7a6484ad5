namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The options of EM_SETTEXTEX.</summary>
[Flags]
internal enum SetTextOptions
{
    ST_SELECTION = 0x2,
}
