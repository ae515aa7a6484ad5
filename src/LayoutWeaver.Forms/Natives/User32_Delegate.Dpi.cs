using LayoutWeaver.Drawing.Desktop;

namespace LayoutWeaver.Forms.Natives;

// With one monitor, every mode of DPI awareness sees the same density. The mode is only remembered.
internal static partial class User32_Delegate
{
    private const nint Unaware = -1, SystemAware = -2, PerMonitor = -3, PerMonitorV2 = -4, GdiScaled = -5;

    private static nint processAwareness = SystemAware;

    [ThreadStatic]
    private static nint threadAwareness;

    [ThreadStatic]
    private static int hostingBehavior;

    internal static int ProcessAwareness => GetAwarenessFromDpiAwarenessContext(processAwareness);

    public static int GetDpiForSystem() => Display.Dpi;

    public static int GetDpiForWindow(Hwnd window) => IsWindow(window) ? Display.Dpi : 0;

    public static bool SetProcessDpiAwarenessContext(nint awareness)
    {
        processAwareness = awareness;
        return true;
    }

    public static nint GetThreadDpiAwarenessContext() => threadAwareness != 0 ? threadAwareness : processAwareness;

    public static nint SetThreadDpiAwarenessContext(nint awareness)
    {
        (var previous, threadAwareness) = (GetThreadDpiAwarenessContext(), awareness);
        return previous;
    }

    public static nint GetWindowDpiAwarenessContext(Hwnd window) => GetThreadDpiAwarenessContext();

    public static bool IsValidDpiAwarenessContext(nint awareness) => awareness is >= GdiScaled and <= Unaware;

    public static bool AreDpiAwarenessContextsEqual(nint first, nint second) => first == second;

    public static int GetAwarenessFromDpiAwarenessContext(nint awareness) =>
        awareness switch { SystemAware => 1, PerMonitor or PerMonitorV2 => 2, _ => 0 };

    public static int GetThreadDpiHostingBehavior() => hostingBehavior;

    public static int SetThreadDpiHostingBehavior(int behavior)
    {
        (var previous, hostingBehavior) = (hostingBehavior, behavior);
        return previous;
    }
}
