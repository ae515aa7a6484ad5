namespace LayoutWeaver.Forms.Win32;

/// <summary>The keys that a control asks for in answer to WM_GETDLGCODE.</summary>
[Flags]
internal enum DialogCodes
{
    DLGC_WANTARROWS = 0x1,
    DLGC_WANTALLKEYS = 0x4,
    DLGC_HASSETSEL = 0x8,
    DLGC_WANTCHARS = 0x80,
}
