using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Natives;

internal static unsafe partial class Kernel32_Delegate
{
    /// <summary>The last of the numbers that stand for the system's own code pages.</summary>
    private const int CP_THREAD_ACP = 3;

    public static int GetLastError() => Marshal.GetLastPInvokeError();

    public static void SetLastError(int error)
    {
        Marshal.SetLastSystemError(error);
        Marshal.SetLastPInvokeError(error);
    }

    public static long GetTickCount64() => Environment.TickCount64;

    public static bool QueryPerformanceCounter(long* count) => (*count = Stopwatch.GetTimestamp()) != 0;

    public static bool QueryPerformanceFrequency(long* frequency) => (*frequency = Stopwatch.Frequency) != 0;

    public static void Sleep(int milliseconds) => Thread.Sleep(milliseconds);

    public static bool IsDebuggerPresent() => Debugger.IsAttached;

    public static void OutputDebugStringW(char* text) => Debugger.Log(0, null, new string(text));

    public static void OutputDebugStringA(nint text) => Debugger.Log(0, null, Ansi.Read(text));

    /// <summary>A program with windows has no console.</summary>
    public static Hwnd GetConsoleWindow() => default;

    public static bool AttachConsole(int process) => ERROR_INVALID_HANDLE.Fail<bool>();

    public static bool GetVersionExW(NtDll_Delegate.VersionInfo* info) => NtDll_Delegate.RtlGetVersion(info) == 0;

    public static bool GetVersionExA(NtDll_Delegate.VersionInfo* info) => GetVersionExW(info);

    public static bool IsWow64Process(nint process, int* isEmulated)
    {
        *isEmulated = Environment.Is64BitOperatingSystem && !Environment.Is64BitProcess ? 1 : 0;
        return true;
    }

    public static void GetSystemInfo(SystemInfo* info)
    {
        const int Granularity = 0x10000;
        var (kind, count) = (RuntimeInformation.ProcessArchitecture, Environment.ProcessorCount);
        var architecture = kind == Architecture.X64 ? PROCESSOR_ARCHITECTURE_AMD64
            : kind == Architecture.Arm64 ? PROCESSOR_ARCHITECTURE_ARM64
            : PROCESSOR_ARCHITECTURE_INTEL;
        var mask = (nint)(ulong.MaxValue >> Math.Max(0, (8 * sizeof(ulong)) - count));
        *info =
            new(architecture, Environment.SystemPageSize, Granularity, nint.MaxValue, mask, count, 0, Granularity, 0);
    }

    public static void GetNativeSystemInfo(SystemInfo* info) => GetSystemInfo(info);

    /// <summary>A desktop computer: on the mains, with no battery.</summary>
    public static bool GetSystemPowerStatus(Power* status)
    {
        *status =
            new((byte)PowerLineStatus.Online, (byte)BatteryChargeStatus.NoSystemBattery, byte.MaxValue, 0, -1, -1);
        return true;
    }

    public static int MulDiv(int number, int numerator, int denominator)
    {
        var result = denominator == 0
            ? -1
            : Math.Round((decimal)number * numerator / denominator, MidpointRounding.AwayFromZero);
        return result is >= int.MinValue and <= int.MaxValue ? (int)result : -1;
    }

    public static ushort GlobalAddAtomW(nint name) => Atoms.Register(Atoms.Read(name));

    public static ushort GlobalAddAtomA(nint name) => Ansi.Widen(name, GlobalAddAtomW);

    public static int GlobalGetAtomNameW(ushort atom, nint buffer, int capacity) =>
        Memory.WriteText(buffer, capacity, Atoms.NameOf(atom) ?? "");

    public static int GlobalGetAtomNameA(ushort atom, nint buffer, int capacity) =>
        Ansi.Write(buffer, capacity, Atoms.NameOf(atom) ?? "");

    [DoesNothing("An atom lasts until the process ends.")]
    public static ushort GlobalDeleteAtom(ushort atom) => 0;

    public static int MultiByteToWideChar(int codePage, int flags, byte* text, int length, char* buffer, int capacity)
    {
        // A length of -1 takes the terminator too.
        length = length < 0 ? MemoryMarshal.CreateReadOnlySpanFromNullTerminated(text).Length + 1 : length;
        var wide = EncodingOf(codePage).GetString(text, length);
        return capacity == 0 || wide.TryCopyTo(new Span<char>(buffer, capacity))
            ? wide.Length
            : ERROR_INSUFFICIENT_BUFFER.Fail<int>();
    }

    [DoesNothing("The system manages the process's memory.")]
    public static bool SetProcessWorkingSetSize(nint process, nint least, nint most) => true;

    [DoesNothing("No crash or update restarts the process.")]
    public static HResult RegisterApplicationRestart(char* arguments, int flags) => S_OK;

    [DoesNothing("The machine never sleeps for want of a user.")]
    public static uint SetThreadExecutionState(uint state) => state;

    private static Encoding EncodingOf(int codePage) => codePage <= CP_THREAD_ACP
        ? Ansi.Encoding
        : CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);

    /// <summary>SYSTEM_INFO.</summary>
    internal readonly record struct SystemInfo(
        ProcessorKind Architecture, int PageSize, nint Lowest, nint Highest, nint Mask, int Count, int Type,
        int Granularity, int Revision);

    /// <summary>SYSTEM_POWER_STATUS.</summary>
    internal readonly record struct Power(byte Line, byte Battery, byte Percent, byte IsSaving, int Left, int Full);
}
