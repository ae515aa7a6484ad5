using System.Runtime.CompilerServices;

namespace LayoutWeaver.Forms.Win32;

internal static class Codes
{
    /// <summary>The number of a message, style or notification, whichever class of control it belongs to.</summary>
    public static int Code<T>(this T value)
        where T : unmanaged, Enum => Unsafe.BitCast<T, int>(value);
}
