using System.Runtime.InteropServices;
using LayoutWeaver.Forms.Controls;

namespace LayoutWeaver.Forms.Natives;

internal static unsafe partial class Kernel32_Delegate
{
    /// <summary>Every system library is this one bridge, and so is always loaded.</summary>
    internal const nint Module = 0x40;

    private static readonly HashSet<string> SystemLibraries = new(StringComparer.OrdinalIgnoreCase)
    {
        "comctl32", "comdlg32", "dwmapi", "gdi32", "gdiplus", "imm32", "kernel32", "msftedit", "msimg32", "ntdll",
        "ole32", "oleaut32", "riched20", "shcore", "shell32", "shlwapi", "user32", "uxtheme", "winmm",
    };

    /// <summary>Programs keep their files beside it, so it is never the <c>dotnet</c> that runs a test.</summary>
    private static string ProgramFile => Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet"
        ? Path.Combine(AppContext.BaseDirectory, $"{AppDomain.CurrentDomain.FriendlyName}.dll")
        : Environment.ProcessPath ?? "";

    public static nint GetModuleHandleW(char* name) =>
        name is null || IsBridged(new string(name)) ? Module : ERROR_MOD_NOT_FOUND.Fail<nint>();

    public static nint GetModuleHandleA(nint name) => Ansi.Widen(name, wide => GetModuleHandleW((char*)wide));

    /// <summary>Any other library than the system's is loaded for real, if it was built for this one.</summary>
    public static nint LoadLibraryExW(char* name, nint reserved, int flags) =>
        IsBridged(new string(name)) ? Module
        : NativeLibrary.TryLoad(new string(name), out var library) ? library
        : ERROR_MOD_NOT_FOUND.Fail<nint>();

    public static nint LoadLibraryExA(nint name, nint reserved, int flags) => LoadLibraryA(name);

    public static nint LoadLibraryW(char* name) => LoadLibraryExW(name, 0, 0);

    public static nint LoadLibraryA(nint name) => Ansi.Widen(name, wide => LoadLibraryW((char*)wide));

    [DoesNothing("A library stays loaded until the process ends.")]
    public static bool FreeLibrary(nint module) => module != 0 || ERROR_INVALID_HANDLE.Fail<bool>();

    public static int GetModuleFileNameW(nint module, nint buffer, int capacity) =>
        Memory.WriteText(buffer, capacity, ProgramFile) is var length && length == capacity - 1
            ? capacity
            : length;

    public static int GetModuleFileNameA(nint module, nint buffer, int capacity) =>
        Ansi.Narrow(buffer, capacity, wide => GetModuleFileNameW(module, wide, capacity));

    /// <summary>
    /// The bridge's functions are bound by the build, and have no address to give, but for these few.
    /// </summary>
    public static nint GetProcAddress(nint module, byte* name) => ExportName((nint)name) switch
    {
        { } export when module is not (Module or 0) && NativeLibrary.TryGetExport(module, export, out var address) =>
            address,
        "DefWindowProcW" => SystemClasses.Plain.Address,

        // Never called: their presence tells Windows Forms that the controls are themed, and libraries load safely.
        "ImageList_WriteEx" or "AddDllDirectory" => Module,
        _ => ERROR_PROC_NOT_FOUND.Fail<nint>(),
    };

    private static string? ExportName(nint name) => Memory.IsNumber(name) ? null : Ansi.Read(name);

    private static bool IsBridged(string path) =>
        Path.GetFileNameWithoutExtension(path.Replace('\\', '/')) is var name
        && (SystemLibraries.Contains(name) || name.StartsWith("api-ms-win-", StringComparison.OrdinalIgnoreCase));
}
