using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Desktop;
using static LayoutWeaver.Drawing.Interop.SystemParameterAction;
using Windowless = LayoutWeaver.Drawing.Win32.User32_Delegate;

namespace LayoutWeaver.Forms.Natives;

internal static unsafe partial class User32_Delegate
{
    private const nint Monitor = 0x30, WindowStation = 0x38;

    public static int GetSystemMetrics(int index) => Windowless.GetSystemMetrics(index);

    public static int GetSystemMetricsForDpi(int index, int dpi) => new Metrics(dpi)[(SystemMetric)index];

    public static ColorRef GetSysColor(int index) => Palette.FromIndex((SystemColorIndex)index);

    public static nint GetSysColorBrush(int index) =>
        StockObjects.Brush(Palette.FromIndex((SystemColorIndex)index)).Handle;

    public static bool SystemParametersInfoW(int setting, int size, nint value, int flags) =>
        SystemParametersInfoForDpi(setting, size, value, flags, Display.Dpi);

    public static bool SystemParametersInfoForDpi(int setting, int size, nint value, int flags, int dpi)
    {
        switch ((SystemParameterAction)setting)
        {
            case SPI_GETWORKAREA:
                Memory.At<Rect>(value) = Display.WorkArea;
                break;
            case SPI_GETHIGHCONTRAST or SPI_GETANIMATION:
                // Each structure has its size, and then the switch.
                Memory.At<int>(value + sizeof(int)) = 0;
                break;
            case SPI_GETDEFAULTINPUTLANG:
                Memory.At<nint>(value) = KeyboardLayout;
                break;
            case var other when Preferences.Get(other) is { } number:
                Memory.At<int>(value) = number;
                break;
            case var other:
                return Windowless.SystemParametersInfoForDpi(other, size, (void*)value, flags, dpi) != 0;
        }

        return true;
    }

    public static nint GetProcessWindowStation() => WindowStation;

    /// <summary>
    /// Says that the window station is visible, without which Windows Forms refuses to show a dialog.
    /// </summary>
    public static bool GetUserObjectInformationW(nint station, int kind, int* flags, int size, nint needed)
    {
        const int WSF_VISIBLE = 1, FlagsField = 2;
        flags[FlagsField] = WSF_VISIBLE;
        return true;
    }

    public static nint MonitorFromWindow(Hwnd window, int fallback) => Monitor;

    public static nint MonitorFromPoint(Point point, int fallback) => Monitor;

    public static nint MonitorFromRect(nint area, int fallback) => Monitor;

    public static bool GetMonitorInfoW(nint monitor, MonitorInfo* info)
    {
        *info = new MonitorInfo(info->Size, Display.Bounds, Display.WorkArea, IsPrimary: 1);
        Memory.WriteText((nint)(info + 1), (info->Size - sizeof(MonitorInfo)) / sizeof(char), @"\\.\DISPLAY1");
        return true;
    }

    public static bool EnumDisplayMonitors(nint context, nint clip, nint callback, nint state)
    {
        Rect bounds = Display.Bounds;
        return ((delegate* unmanaged<nint, nint, Rect*, nint, int>)callback)(Monitor, context, &bounds, state) != 0;
    }
}
