namespace LayoutWeaver.Forms.Win32;

/// <summary>The parts of a window that WM_PRINT asks for.</summary>
[Flags]
internal enum PrintFlags
{
    PRF_NONCLIENT = 0x2,
    PRF_CLIENT = 0x4,
    PRF_ERASEBKGND = 0x8,
    PRF_CHILDREN = 0x10,
}
