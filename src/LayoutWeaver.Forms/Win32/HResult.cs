namespace LayoutWeaver.Forms.Win32;

/// <summary>The results of COM and theme functions.</summary>
internal enum HResult : uint
{
    S_OK = 0,
    E_INVALIDARG = 0x8007_0057,
    E_PROP_ID_UNSUPPORTED = 0x8007_0490,
}
