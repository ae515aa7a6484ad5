namespace LayoutWeaver.Forms.Win32;

/// <summary>The first parameter of WM_SIZE.</summary>
internal enum SizeReason
{
    SIZE_RESTORED = 0,
    SIZE_MINIMIZED = 1,
    SIZE_MAXIMIZED = 2,
}
