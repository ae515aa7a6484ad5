namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>Which side of its item the insertion mark is on.</summary>
[Flags]
internal enum ListViewMarkSides
{
    LVIM_AFTER = 0x1,
}
