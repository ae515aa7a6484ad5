using System.Runtime.InteropServices;

namespace LayoutWeaver.Forms.Natives;

internal static partial class Ole32_Delegate
{
    /// <summary>Frees what the variants of accessible objects hold.</summary>
    public static HResult PropVariantClear(ref Variant variant)
    {
        switch ((VarEnum)(ushort)variant.Header)
        {
            case VarEnum.VT_BSTR:
                Marshal.FreeBSTR(variant.Value);
                break;
            case VarEnum.VT_UNKNOWN or VarEnum.VT_DISPATCH when variant.Value != 0:
                Marshal.Release(variant.Value);
                break;
        }

        variant = default;
        return S_OK;
    }
}
