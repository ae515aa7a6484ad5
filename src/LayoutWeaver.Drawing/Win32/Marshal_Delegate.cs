using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices;
using LayoutWeaver.Drawing.Printing;

namespace LayoutWeaver.Drawing.Win32;

/// <summary>Stands in where Microsoft's code means UTF-16 by "Auto", which off Windows is UTF-8.</summary>
internal static unsafe class Marshal_Delegate
{
    /// <summary>A DEVMODE has a name, and then this many bytes of a printer's settings.</summary>
    private const int NameLength = 32, SettingsSize = 38;

    /// <summary>For a DEVMODE, whose two names the marshaller takes to be half as long off Windows.</summary>
    public static T? PtrToStructure<T>(nint mode)
    {
        if (OperatingSystem.IsWindows())
        {
            return Marshal.PtrToStructure<T>(mode);
        }

        var narrow = stackalloc byte[DeviceMode.ByteCount];
        Settings((byte*)mode, sizeof(char)).CopyTo(Settings(narrow, sizeof(byte)));
        return Marshal.PtrToStructure<T>((nint)narrow);
    }

    public static void StructureToPtr<T>([DisallowNull] T settings, nint mode, bool deleteOld)
    {
        var narrow = stackalloc byte[DeviceMode.ByteCount];
        Marshal.StructureToPtr(settings, (nint)narrow, fDeleteOld: false);
        Settings(narrow, OperatingSystem.IsWindows() ? sizeof(char) : sizeof(byte))
            .CopyTo(Settings((byte*)mode, sizeof(char)));
    }

    public static string? PtrToStringAuto(nint text) => Marshal.PtrToStringUni(text);

    public static string PtrToStringAuto(nint text, int length) => Marshal.PtrToStringUni(text, length);

    public static nint StringToCoTaskMemAuto(string? text) => Marshal.StringToCoTaskMemUni(text);

    private static Span<byte> Settings(byte* mode, int charSize) => new(mode + (NameLength * charSize), SettingsSize);
}
