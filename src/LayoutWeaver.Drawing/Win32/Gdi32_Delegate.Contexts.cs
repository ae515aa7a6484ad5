using System.Numerics;
using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Drawing.Interop;
using static LayoutWeaver.Drawing.Interop.DeviceCapability;
using static LayoutWeaver.Drawing.Interop.DeviceTechnology;
using static LayoutWeaver.Drawing.Interop.MappingMode;

namespace LayoutWeaver.Drawing.Win32;

/// <summary>
/// Stands in for gdi32.dll. Each public method is one of its functions, by native name and signature.
/// </summary>
internal static unsafe partial class Gdi32_Delegate
{
    private const double MillimetersPerInch = 25.4;

    public static nint CreateCompatibleDC(nint like) => DeviceContext.Scratch(Size.Empty).Handle;

    public static nint CreateDCW(char* driver, char* device, char* port, nint mode) =>
        (new string(driver) + new string(device)).Contains("DISPLAY", StringComparison.OrdinalIgnoreCase)
            ? DeviceContext.OfScreen().Handle
            : CreatePrinterContext(device, mode);

    public static nint CreateICW(char* driver, char* device, char* port, nint mode) =>
        CreateDCW(driver, device, port, mode);

    public static nint CreateDCA(nint driver, nint device, nint port, nint mode) =>
        Ansi.Widen(driver, first => Ansi.Widen(device, second => CreateDCW((char*)first, (char*)second, null, 0)));

    public static nint CreateICA(nint driver, nint device, nint port, nint mode) =>
        CreateDCA(driver, device, port, mode);

    public static bool DeleteDC(nint context) => DeleteObject(context) != 0;

    public static int SaveDC(nint context) => DeviceContext.From(context).Save();

    public static bool RestoreDC(nint context, int place) => DeviceContext.From(context).Restore(place);

    public static int GetDeviceCaps(nint context, int index)
    {
        var device = GdiObject.Find(context) as DeviceContext;
        var paper = PrinterOf(context)?.Bounds;
        var (size, dpi) = ((paper ?? Display.Bounds).Size, (int?)device?.Dpi.Width ?? Display.Dpi);
        return (DeviceCapability)index switch
        {
            TECHNOLOGY => (int)(device?.Surface is { IsPrinter: true } ? DT_RASPRINTER : DT_RASDISPLAY),
            HORZRES or DESKTOPHORZRES => size.Width,
            VERTRES or DESKTOPVERTRES => size.Height,
            HORZSIZE => (int)(size.Width * MillimetersPerInch / dpi),
            VERTSIZE => (int)(size.Height * MillimetersPerInch / dpi),
            PHYSICALWIDTH => paper?.Width ?? 0,
            PHYSICALHEIGHT => paper?.Height ?? 0,
            PHYSICALOFFSETX or PHYSICALOFFSETY => 0,
            BITSPIXEL => 32,
            COLORRES => 24,
            NUMCOLORS => -1,
            VREFRESH => 60,
            PLANES => 1,
            LOGPIXELSX or LOGPIXELSY => dpi,
            _ => throw new NotSupportedException($"GetDeviceCaps does not support the index {index}."),
        };
    }

    public static ColorRef GetNearestColor(nint context, ColorRef color) => color;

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

    public static bool GetWorldTransform(nint context, out Matrix3x2 transform)
    {
        transform = Matrix3x2.CreateTranslation(State(context).WorldShift.X, State(context).WorldShift.Y);
        return true;
    }

    public static bool SetWorldTransform(nint context, Matrix3x2* transform)
    {
        if (State(context).GraphicsMode != GraphicsMode.GM_ADVANCED)
        {
            return false;
        }

        State(context).WorldShift = (*transform with { Translation = default }).IsIdentity
            ? Point.Round(new PointF(transform->Translation))
            : throw new NotSupportedException("SetWorldTransform supports only a translation.");
        return true;
    }

    public static bool ModifyWorldTransform(nint context, Matrix3x2* transform, int mode)
    {
        const int MWT_IDENTITY = 1, MWT_SET = 4;

        // Of two translations, it does not matter which comes first.
        GetWorldTransform(context, out var current);
        var next = mode switch { MWT_IDENTITY => Matrix3x2.Identity, MWT_SET => *transform, _ => *transform * current };
        return SetWorldTransform(context, &next);
    }

    /// <summary>To use a context that is not live is a bug, and throws.</summary>
    private static ContextState State(nint context) => DeviceContext.From(context).State;
}
