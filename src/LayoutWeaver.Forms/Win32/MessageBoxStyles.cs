namespace LayoutWeaver.Forms.Win32;

/// <summary>The styles of MessageBox.</summary>
[Flags]
internal enum MessageBoxStyles
{
    MB_TYPEMASK = 0xF,
}
