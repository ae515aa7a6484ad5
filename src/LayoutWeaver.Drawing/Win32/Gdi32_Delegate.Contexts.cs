using System.Numerics;
using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Drawing.Interop;
using static LayoutWeaver.Drawing.Interop.BackgroundMode;
using static LayoutWeaver.Drawing.Interop.DeviceCapability;
using static LayoutWeaver.Drawing.Interop.DeviceTechnology;
using static LayoutWeaver.Drawing.Interop.MappingMode;

namespace LayoutWeaver.Drawing.Win32;

/// <summary>
/// Stands in for gdi32.dll. Each public method is one of its functions, by native name and signature.
/// </summary>
internal static unsafe partial class Gdi32_Delegate
{
    public static nint CreateCompatibleDC(nint like) => DeviceContext.Scratch(Size.Empty).Handle;

    public static nint CreateDCW(char* driver, char* device, char* port, nint mode) =>
        new string(driver).Contains("DISPLAY", StringComparison.Ordinal)
            ? DeviceContext.OfScreen().Handle
            : throw new NotSupportedException("CreateDCW supports the display, but not printers.");

    public static bool DeleteDC(nint context) => DeleteObject(context) != 0;

    public static int SaveDC(nint context) => DeviceContext.From(context).Save();

    public static bool RestoreDC(nint context, int place) => DeviceContext.From(context).Restore(place);

    public static int GetDeviceCaps(nint context, int index) => (DeviceCapability)index switch
    {
        TECHNOLOGY => (int)DT_RASDISPLAY,
        HORZRES or DESKTOPHORZRES => Display.Bounds.Width,
        VERTRES or DESKTOPVERTRES => Display.Bounds.Height,
        BITSPIXEL => 32,
        PLANES => 1,
        LOGPIXELSX or LOGPIXELSY => Display.Dpi,
        _ => throw new NotSupportedException($"GetDeviceCaps does not support the index {index}."),
    };

    public static ColorRef GetNearestColor(nint context, ColorRef color) => color;

    public static ColorRef GetTextColor(nint context) => State(context).TextColor;

    public static ColorRef SetTextColor(nint context, ColorRef color)
    {
        (var previous, State(context).TextColor) = (State(context).TextColor, color);
        return previous;
    }

    public static ColorRef GetBkColor(nint context) => State(context).BackColor;

    public static ColorRef SetBkColor(nint context, ColorRef color)
    {
        (var previous, State(context).BackColor) = (State(context).BackColor, color);
        return previous;
    }

    public static BackgroundMode SetBkMode(nint context, BackgroundMode mode)
    {
        (var wasOpaque, State(context).IsTextOpaque) = (State(context).IsTextOpaque, mode == OPAQUE);
        return wasOpaque ? OPAQUE : TRANSPARENT;
    }

    public static MixMode SetROP2(nint context, MixMode mode)
    {
        (var previous, State(context).PenMode) = (State(context).PenMode, mode);
        return previous;
    }

    public static int SetTextAlign(nint context, int alignment) => alignment == 0
        ? 0
        : throw new NotSupportedException("SetTextAlign supports only text placed by its top left corner.");

    public static MappingMode GetMapMode(nint context) => MM_TEXT;

    public static MappingMode SetMapMode(nint context, MappingMode mode) =>
        mode == MM_TEXT ? mode : throw new NotSupportedException("SetMapMode supports only MM_TEXT.");

    public static bool GetViewportOrgEx(nint context, out Point origin)
    {
        origin = State(context).Viewport;
        return true;
    }

    public static bool SetViewportOrgEx(nint context, int x, int y, nint previous)
    {
        Memory.WriteOptional(previous, State(context).Viewport);
        State(context).Viewport = new Point(x, y);
        return true;
    }

    public static bool OffsetViewportOrgEx(nint context, int x, int y, nint previous) =>
        SetViewportOrgEx(context, State(context).Viewport.X + x, State(context).Viewport.Y + y, previous);

    public static bool GetWindowOrgEx(nint context, out Point origin)
    {
        origin = Point.Empty;
        return true;
    }

    public static bool GetWorldTransform(nint context, out Matrix3x2 transform)
    {
        transform = Matrix3x2.Identity;
        return true;
    }

    /// <summary>To use a context that is not live is a bug, and throws.</summary>
    private static ContextState State(nint context) => DeviceContext.From(context).State;
}
