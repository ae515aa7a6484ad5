namespace LayoutWeaver.Forms.Win32;

/// <summary>The results of COM and theme functions.</summary>
internal enum HResult : uint
{
    S_OK = 0,
    S_FALSE = 0x1,
    E_NOTIMPL = 0x8000_4001,
    E_NOINTERFACE = 0x8000_4002,
    E_FAIL = 0x8000_4005,
    DISP_E_MEMBERNOTFOUND = 0x8002_0003,
    E_HANDLE = 0x8007_0006,
    E_INVALIDARG = 0x8007_0057,
    E_PROP_ID_UNSUPPORTED = 0x8007_0490,
    DWM_E_COMPOSITIONDISABLED = 0x8026_3001,
}
