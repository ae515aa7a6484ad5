using System.Runtime.InteropServices;
using LayoutWeaver.Drawing.Interop;

namespace LayoutWeaver.Drawing.Win32;

internal static class Kernel32_Delegate
{
    /// <summary>English (United States), which the system fonts are those of.</summary>
    public static int GetSystemDefaultLCID() => 0x409;

    public static nint GlobalAlloc(int flags, nuint size) => size > int.MaxValue ? 0 : GlobalMemory.Allocate((int)size);

    public static nint GlobalReAlloc(nint block, nuint size, int flags)
    {
        const int GMEM_MODIFY = 0x80;
        return (flags & GMEM_MODIFY) != 0 ? block : size > int.MaxValue ? 0 : GlobalMemory.Resize(block, (int)size);
    }

    public static nint GlobalLock(nint block) => block;

    /// <summary>False with no error says that the block is no longer locked.</summary>
    public static bool GlobalUnlock(nint block)
    {
        Marshal.SetLastSystemError((int)SystemError.ERROR_SUCCESS);
        return false;
    }

    public static nuint GlobalSize(nint block) => (nuint)GlobalMemory.Bytes(block).Length;

    /// <summary>Returns null, or the handle if it was not one.</summary>
    public static nint GlobalFree(nint block) => GlobalMemory.Free(block) ? 0 : block;
}
