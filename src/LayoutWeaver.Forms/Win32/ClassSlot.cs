namespace LayoutWeaver.Forms.Win32;

/// <summary>The indices of SetClassLongPtr.</summary>
internal enum ClassSlot
{
    GCLP_WNDPROC = -24,
}
