using System.Runtime.InteropServices;

namespace LayoutWeaver.Drawing.Win32;

/// <summary>Stands in where Microsoft's code means UTF-16 by "Auto", which off Windows is UTF-8.</summary>
internal static class Marshal_Delegate
{
    public static string? PtrToStringAuto(nint text) => Marshal.PtrToStringUni(text);

    public static string PtrToStringAuto(nint text, int length) => Marshal.PtrToStringUni(text, length);

    public static nint StringToCoTaskMemAuto(string? text) => Marshal.StringToCoTaskMemUni(text);
}
