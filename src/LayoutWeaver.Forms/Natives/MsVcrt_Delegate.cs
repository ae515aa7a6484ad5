using System.Runtime.InteropServices;

namespace LayoutWeaver.Forms.Natives;

/// <summary>Stands in for the part of msvcrt.dll with which libraries move the pixels of a locked bitmap.</summary>
internal static unsafe class MsVcrt_Delegate
{
    public static void* memcpy(void* destination, void* source, nuint length) => memmove(destination, source, length);

    public static void* memmove(void* destination, void* source, nuint length)
    {
        NativeMemory.Copy(source, destination, length);
        return destination;
    }

    public static void* memset(void* destination, int value, nuint length)
    {
        NativeMemory.Fill(destination, length, (byte)value);
        return destination;
    }

    public static int memcmp(byte* first, byte* second, nuint length) =>
        new Span<byte>(first, checked((int)length)).SequenceCompareTo(new Span<byte>(second, (int)length));
}
