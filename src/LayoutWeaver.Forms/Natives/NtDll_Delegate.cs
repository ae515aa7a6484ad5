using LayoutWeaver.Forms.Machine;

namespace LayoutWeaver.Forms.Natives;

/// <summary>Stands in for ntdll.dll, which control libraries ask for the true version of Windows.</summary>
internal static unsafe class NtDll_Delegate
{
    private const int VER_PLATFORM_WIN32_NT = 2;

    public static int RtlGetVersion(VersionInfo* info)
    {
        var version = WindowsVersion.Number;
        *info = new VersionInfo(info->Size, version.Major, version.Minor, version.Build, VER_PLATFORM_WIN32_NT);
        return 0;
    }

    /// <summary>The start of OSVERSIONINFO.</summary>
    internal readonly record struct VersionInfo(int Size, int Major, int Minor, int Build, int Platform);
}
