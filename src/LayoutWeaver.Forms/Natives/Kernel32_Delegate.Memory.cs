using System.Runtime.InteropServices;
using Shared = LayoutWeaver.Drawing.Win32.Kernel32_Delegate;

namespace LayoutWeaver.Forms.Natives;

internal static unsafe partial class Kernel32_Delegate
{
    public static nint GlobalAlloc(int flags, nuint size) => Shared.GlobalAlloc(flags, size);

    public static nint GlobalReAlloc(nint block, nuint size, int flags) => Shared.GlobalReAlloc(block, size, flags);

    public static nint GlobalLock(nint block) => Shared.GlobalLock(block);

    public static bool GlobalUnlock(nint block) => Shared.GlobalUnlock(block);

    public static nuint GlobalSize(nint block) => Shared.GlobalSize(block);

    public static nint GlobalFree(nint block) => Shared.GlobalFree(block);

    public static nint LocalAlloc(int flags, nuint size) => GlobalAlloc(flags, size);

    public static nint LocalFree(nint block) => GlobalFree(block);

    public static void RtlMoveMemory(void* destination, void* source, nuint length) =>
        NativeMemory.Copy(source, destination, length);

    public static void RtlCopyMemory(void* destination, void* source, nuint length) =>
        RtlMoveMemory(destination, source, length);

    public static void RtlZeroMemory(void* destination, nuint length) => NativeMemory.Clear(destination, length);

    public static void RtlFillMemory(void* destination, nuint length, byte value) =>
        NativeMemory.Fill(destination, length, value);

    // Windows has these only as macros, but .NET Framework finds them all the same.
    public static void CopyMemory(void* destination, void* source, nuint length) =>
        RtlMoveMemory(destination, source, length);

    public static void MoveMemory(void* destination, void* source, nuint length) =>
        RtlMoveMemory(destination, source, length);

    public static void ZeroMemory(void* destination, nuint length) => RtlZeroMemory(destination, length);
}
