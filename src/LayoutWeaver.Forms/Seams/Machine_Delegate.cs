using System.Runtime.InteropServices;
using LayoutWeaver.Forms.Machine;
using Microsoft.Win32;

namespace LayoutWeaver.Forms.Seams;

/// <summary>What the shared framework would say on Windows 10.</summary>
internal static class Machine_Delegate
{
    public static bool IsWindowsVersionAtLeast(int major, int minor, int build, int revision) =>
        WindowsVersion.Number >= new Version(major, minor, build, revision);

    /// <summary>Libraries compare it with versions of Windows, and would take a kernel's 6.1 for Windows 7.</summary>
    public static Version get_Version(OperatingSystem self) =>
        self.Platform == PlatformID.Unix ? WindowsVersion.Number : self.Version;

    /// <summary>Where the registry is real, Windows Forms still takes none of its settings from it.</summary>
    public static RegistryKey? OpenSubKey(RegistryKey? self, string name) => null;

    // Imports with CharSet.Auto get UTF-16, as on Windows, so these must agree.
    public static string? PtrToStringAuto(nint text) => Marshal.PtrToStringUni(text);

    public static string PtrToStringAuto(nint text, int length) => Marshal.PtrToStringUni(text, length);

    public static nint StringToHGlobalAuto(string? text) => Marshal.StringToHGlobalUni(text);

    public static nint StringToCoTaskMemAuto(string? text) => Marshal.StringToCoTaskMemUni(text);
}
