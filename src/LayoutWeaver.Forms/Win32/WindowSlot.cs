namespace LayoutWeaver.Forms.Win32;

/// <summary>The indices of GetWindowLongPtr and SetWindowLongPtr.</summary>
internal enum WindowSlot
{
    GWLP_WNDPROC = -4,
    GWLP_HINSTANCE = -6,
    GWLP_HWNDPARENT = -8,
    GWLP_ID = -12,
    GWL_STYLE = -16,
    GWL_EXSTYLE = -20,
    GWLP_USERDATA = -21,
}
