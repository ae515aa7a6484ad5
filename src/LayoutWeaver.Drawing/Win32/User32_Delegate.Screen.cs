using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Drawing.Interop;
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
                Memory.WriteSized((nint)result, size, StockObjects.DescribeMessageFont(dpi));
                return 1;
            case SPI_GETNONCLIENTMETRICS:
                // The structure of Windows XP ends before the last field.
                var room = *(int*)result;
                Memory.WriteSized((nint)result, room, DescribeFrames(new Metrics(dpi)) with { Size = room });
                return 1;
            default:
                throw new NotSupportedException(
                    $"SystemParametersInfoW does not support the action 0x{(int)action:X}.");
        }
    }

    internal static NonClientMetrics DescribeFrames(Metrics metrics)
    {
        var font = StockObjects.DescribeMessageFont(metrics.Dpi);
        return new NonClientMetrics(
            sizeof(NonClientMetrics), metrics.SizingBorder, Square(metrics.ScrollBar), metrics.CaptionButton, font,
            Square(metrics.SmallCaptionButton), font, Square(metrics.MenuButton), font, font, font,
            metrics.PaddedBorder);

        static Size Square(int side) => new(side, side);
    }

    /// <summary>With no windows, the desktop is the null window that stands for the screen.</summary>
    public static nint GetDesktopWindow() => 0;
}
