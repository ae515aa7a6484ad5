using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Drawing.Interop;
using LayoutWeaver.Drawing.Text;
using static LayoutWeaver.Drawing.Interop.SystemParameterAction;

namespace LayoutWeaver.Drawing.Win32;

/// <summary>The functions of user32.dll that need no window: the screen, system fonts, icons and text.</summary>
internal static unsafe partial class User32_Delegate
{
    public static nint GetDC(nint window) => DeviceContext.OfWindow(window)?.Handle ?? 0;

    public static int ReleaseDC(nint window, nint deviceContext) => Gdi32_Delegate.DeleteObject(deviceContext);

    public static int GetSystemMetrics(int index) => Metrics.Current[(SystemMetric)index];

    public static int SystemParametersInfoW(int action, int size, void* result, int flags) =>
        SystemParametersInfoForDpi((SystemParameterAction)action, size, result, flags, Display.Dpi);

    public static int SystemParametersInfoForDpi(
        SystemParameterAction action, int size, void* result, int flags, int dpi)
    {
        switch (action)
        {
            case SPI_GETICONTITLELOGFONT:
                *(LogFont*)result = StockObjects.DescribeMessageFont(dpi);
                return 1;
            case SPI_GETNONCLIENTMETRICS:
                DescribeFrames(new Metrics(dpi), StockObjects.DescribeMessageFont(dpi), (NonClientMetrics*)result);
                return 1;
            default:
                throw new NotSupportedException(
                    $"SystemParametersInfoW does not support the action 0x{(int)action:X}.");
        }
    }

    private static void DescribeFrames(Metrics metrics, LogFont font, NonClientMetrics* result)
    {
        result->Border = metrics.SizingBorder;
        result->ScrollBar = new Size(metrics.ScrollBar, metrics.ScrollBar);
        result->CaptionButton = metrics.CaptionButton;
        result->SmallCaptionButton = new Size(metrics.SmallCaptionButton, metrics.SmallCaptionButton);
        result->MenuButton = new Size(metrics.MenuButton, metrics.MenuButton);
        result->CaptionFont = result->SmallCaptionFont = font;
        result->MenuFont = result->StatusFont = result->MessageFont = font;

        // The structure of Windows XP ends before this field.
        if (result->Size >= sizeof(NonClientMetrics))
        {
            result->PaddedBorder = metrics.PaddedBorder;
        }
    }
}
