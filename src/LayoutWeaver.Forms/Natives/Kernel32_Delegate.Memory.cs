using Shared = LayoutWeaver.Drawing.Win32.Kernel32_Delegate;

namespace LayoutWeaver.Forms.Natives;

internal static partial class Kernel32_Delegate
{
    public static nint GlobalAlloc(int flags, nuint size) => Shared.GlobalAlloc(flags, size);

    public static nint GlobalReAlloc(nint block, nuint size, int flags) => Shared.GlobalReAlloc(block, size, flags);

    public static nint GlobalLock(nint block) => Shared.GlobalLock(block);

    public static bool GlobalUnlock(nint block) => Shared.GlobalUnlock(block);

    public static nuint GlobalSize(nint block) => Shared.GlobalSize(block);

    public static nint GlobalFree(nint block) => Shared.GlobalFree(block);
}
