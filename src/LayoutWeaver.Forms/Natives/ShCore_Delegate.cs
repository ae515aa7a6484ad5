using LayoutWeaver.Drawing.Desktop;

namespace LayoutWeaver.Forms.Natives;

/// <summary>Stands in for the scaling functions of shcore.dll.</summary>
internal static class ShCore_Delegate
{
    public static HResult GetProcessDpiAwareness(nint process, out int awareness)
    {
        awareness = User32_Delegate.ProcessAwareness;
        return S_OK;
    }

    /// <summary>The contexts count down from that of the first mode.</summary>
    public static HResult SetProcessDpiAwareness(int awareness) =>
        User32_Delegate.SetProcessDpiAwarenessContext((nint)DPI_AWARENESS_CONTEXT_UNAWARE - awareness)
            ? S_OK
            : E_INVALIDARG;

    public static HResult GetDpiForMonitor(nint monitor, int kind, out int across, out int down)
    {
        across = down = Display.Dpi;
        return monitor == User32_Delegate.Monitor ? S_OK : E_INVALIDARG;
    }

    public static HResult GetScaleFactorForMonitor(nint monitor, out int percent)
    {
        percent = Display.Scale(100);
        return monitor == User32_Delegate.Monitor ? S_OK : E_INVALIDARG;
    }
}
