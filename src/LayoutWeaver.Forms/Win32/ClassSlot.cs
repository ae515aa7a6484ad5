namespace LayoutWeaver.Forms.Win32;

/// <summary>The indices of SetClassLongPtr.</summary>
internal enum ClassSlot
{
    GCLP_HICONSM = -34,
    GCW_ATOM = -32,
    GCL_STYLE = -26,
    GCLP_WNDPROC = -24,
    GCL_CBCLSEXTRA = -20,
    GCL_CBWNDEXTRA = -18,
    GCLP_HMODULE = -16,
    GCLP_HICON = -14,
    GCLP_HCURSOR = -12,
    GCLP_HBRBACKGROUND = -10,
}
