using LayoutWeaver.Forms.Desktop;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Natives;

/// <summary>Stands in for kernel32.dll.</summary>
internal static unsafe partial class Kernel32_Delegate
{
    private const nint ThisProcess = -1;
    private const nint ActivationContext = 0x50;

    public static nint GetCurrentProcess() => ThisProcess;

    public static int GetCurrentProcessId() => Environment.ProcessId;

    public static nint GetCurrentThread() => UiThread.Current.Id;

    public static int GetCurrentThreadId() => UiThread.Current.Id;

    public static bool DuplicateHandle(
        nint from, nint handle, nint to, out nint copy, int access, bool inherits, int options)
    {
        copy = handle;
        return true;
    }

    public static bool CloseHandle(nint handle) => UiThread.Find(handle) is not null;

    /// <summary>
    /// <c>Control.Invoke</c> asks this while it waits, and would wait for ever for a thread that has gone.
    /// </summary>
    public static bool GetExitCodeThread(nint thread, out int exitCode)
    {
        const int STILL_ACTIVE = 259;
        if (UiThread.Find(thread) is { IsRunning: true, Errands.IsDeserted: true })
        {
            throw Errands.Stranded("The control that was invoked");
        }

        exitCode = UiThread.Find(thread) is { IsRunning: true } ? STILL_ACTIVE : 0;
        return true;
    }

    public static int GetTickCount() => Environment.TickCount;

    public static int GetThreadLocale() => Preferences.Language;

    public static int GetSystemDefaultLCID() => Preferences.Language;

    public static int GetUserDefaultLCID() => Preferences.Language;

    public static short GetSystemDefaultLangID() => Preferences.Language;

    public static short GetUserDefaultLangID() => Preferences.Language;

    public static short GetUserDefaultUILanguage() => Preferences.Language;

    /// <summary>The process was started with no wishes about its first window.</summary>
    public static void GetStartupInfoW(byte* info) => new Span<byte>(info, sizeof(nint) == 8 ? 104 : 68).Clear();

    public static void GetStartupInfoA(byte* info) => GetStartupInfoW(info);

    // Application.EnableVisualStyles asks for the themed controls through these. They are the only ones here.
    public static nint CreateActCtxW(nint request) => ActivationContext;

    public static bool GetCurrentActCtx(out nint context)
    {
        context = ActivationContext;
        return true;
    }
}
