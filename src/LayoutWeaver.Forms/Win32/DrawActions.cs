namespace LayoutWeaver.Forms.Win32;

/// <summary>What WM_DRAWITEM asks for.</summary>
[Flags]
internal enum DrawActions
{
    ODA_DRAWENTIRE = 0x1,
}
