using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Desktop;
using static LayoutWeaver.Drawing.Interop.SystemParameterAction;
using Windowless = LayoutWeaver.Drawing.Win32.User32_Delegate;

namespace LayoutWeaver.Forms.Natives;

internal static unsafe partial class User32_Delegate
{
    internal const nint Monitor = 0x30;
    private const nint WindowStation = 0x38;
    private const string MonitorName = @"\\.\DISPLAY1";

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

    public static nint MonitorFromWindow(Hwnd window, int fallback) =>
        MonitorAt(GetWindowRect(window, out var bounds) ? bounds : default, fallback);

    public static nint MonitorFromPoint(Point point, int fallback) => MonitorAt(new(point, new Size(1, 1)), fallback);

    public static nint MonitorFromRect(nint area, int fallback) => MonitorAt(Memory.At<Rect>(area), fallback);

    public static bool GetMonitorInfoW(nint monitor, MonitorInfo* info) => DescribeMonitor(monitor, info)
        && Memory.WriteText((nint)(info + 1), (info->Size - sizeof(MonitorInfo)) / sizeof(char), MonitorName) >= 0;

    public static bool EnumDisplayMonitors(nint context, nint clip, nint callback, nint state)
    {
        Rect bounds = Display.Bounds;
        return new Callback(callback).Call(Monitor, context, (nint)(&bounds), state) != 0;
    }

    public static bool EnumDisplaySettingsW(char* device, int mode, nint settings) =>
        DescribeMode(mode, settings, sizeof(char));

    /// <summary>The display has one mode. Its numbers follow two names, whose characters take so many bytes.</summary>
    private static bool DescribeMode(int mode, nint settings, int unit)
    {
        const int ENUM_REGISTRY_SETTINGS = -2, NameLength = 32, MaskAfterName = 8, BytesBetween = 40;
        const int DM_BITSPERPEL = 0x4_0000, DM_PELSWIDTH = 0x8_0000, DM_PELSHEIGHT = 0x10_0000;
        const int DM_DISPLAYFREQUENCY = 0x40_0000;
        if (mode is < ENUM_REGISTRY_SETTINGS or > 0)
        {
            return false;
        }

        Memory.At<int>(settings + (NameLength * unit) + MaskAfterName) =
            DM_BITSPERPEL | DM_PELSWIDTH | DM_PELSHEIGHT | DM_DISPLAYFREQUENCY;
        Memory.At<DisplayMode>(settings + (2 * NameLength * unit) + BytesBetween) =
            new(Depth: 32, Display.Bounds.Size, Flags: 0, Frequency: 60);
        return true;
    }

    private static nint MonitorAt(Rectangle area, int fallback) =>
        (MonitorFallback)fallback != MONITOR_DEFAULTTONULL || area.IntersectsWith(Display.Bounds) ? Monitor : 0;

    private static bool DescribeMonitor(nint monitor, MonitorInfo* info)
    {
        if (monitor != Monitor || info->Size < sizeof(MonitorInfo))
        {
            return ERROR_INVALID_PARAMETER.Fail<bool>();
        }

        *info = new MonitorInfo(info->Size, Display.Bounds, Display.WorkArea, IsPrimary: 1);
        return true;
    }

    /// <summary>The part of DEVMODE from dmBitsPerPel on.</summary>
    private readonly record struct DisplayMode(int Depth, Size Size, int Flags, int Frequency);
}
