using LayoutWeaver.Drawing.Desktop;

namespace LayoutWeaver.Forms.Natives;

// With one monitor, every mode of DPI awareness sees the same density. The mode is only remembered.
internal static partial class User32_Delegate
{
    private static nint processAwareness = (nint)DPI_AWARENESS_CONTEXT_SYSTEM_AWARE;

    [ThreadStatic]
    private static nint threadAwareness;

    [ThreadStatic]
    private static int hostingBehavior;

    internal static int ProcessAwareness => GetAwarenessFromDpiAwarenessContext(processAwareness);

    public static int GetDpiForSystem() => Display.Dpi;

    public static int GetDpiForWindow(Hwnd window) => IsWindow(window) ? Display.Dpi : 0;

    /// <summary>A frame is always drawn at the density of its window.</summary>
    public static bool EnableNonClientDpiScaling(Hwnd window) => IsWindow(window);

    public static bool SetProcessDpiAwarenessContext(nint awareness)
    {
        processAwareness = awareness;
        return true;
    }

    public static bool SetProcessDPIAware() => SetProcessDpiAwarenessContext((nint)DPI_AWARENESS_CONTEXT_SYSTEM_AWARE);

    public static bool IsProcessDPIAware() => (DpiAwareness)ProcessAwareness != DPI_AWARENESS_UNAWARE;

    public static nint GetThreadDpiAwarenessContext() => threadAwareness != 0 ? threadAwareness : processAwareness;

    public static nint SetThreadDpiAwarenessContext(nint awareness)
    {
        (var previous, threadAwareness) = (GetThreadDpiAwarenessContext(), awareness);
        return previous;
    }

    public static nint GetWindowDpiAwarenessContext(Hwnd window) => GetThreadDpiAwarenessContext();

    public static bool IsValidDpiAwarenessContext(nint awareness) =>
        (DpiContext)awareness is >= DPI_AWARENESS_CONTEXT_UNAWARE_GDISCALED and <= DPI_AWARENESS_CONTEXT_UNAWARE;

    public static bool AreDpiAwarenessContextsEqual(nint first, nint second) => first == second;

    public static int GetAwarenessFromDpiAwarenessContext(nint awareness) => (int)((DpiContext)awareness switch
    {
        DPI_AWARENESS_CONTEXT_SYSTEM_AWARE => DPI_AWARENESS_SYSTEM_AWARE,
        DPI_AWARENESS_CONTEXT_PER_MONITOR_AWARE or DPI_AWARENESS_CONTEXT_PER_MONITOR_AWARE_V2 =>
            DPI_AWARENESS_PER_MONITOR_AWARE,
        _ => DPI_AWARENESS_UNAWARE,
    });

    public static int GetThreadDpiHostingBehavior() => hostingBehavior;

    public static int SetThreadDpiHostingBehavior(int behavior)
    {
        (var previous, hostingBehavior) = (hostingBehavior, behavior);
        return previous;
    }
}
