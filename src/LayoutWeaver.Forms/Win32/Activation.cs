namespace LayoutWeaver.Forms.Win32;

/// <summary>The first parameter of WM_ACTIVATE.</summary>
internal enum Activation
{
    WA_INACTIVE = 0,
    WA_ACTIVE = 1,
}
