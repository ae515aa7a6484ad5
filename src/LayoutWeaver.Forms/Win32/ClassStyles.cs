namespace LayoutWeaver.Forms.Win32;

/// <summary>The styles of a window class.</summary>
[Flags]
internal enum ClassStyles
{
    CS_DBLCLKS = 0x8,
    CS_NOCLOSE = 0x200,
}
