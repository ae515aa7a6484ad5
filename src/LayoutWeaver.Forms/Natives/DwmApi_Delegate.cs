using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Natives;

/// <summary>
/// Stands in for dwmapi.dll. There is no compositor, and it says so, which makes themed forms draw their whole frame.
/// </summary>
internal static unsafe class DwmApi_Delegate
{
    private const string NoGlass = "Glass, blur and shadows are not drawn.";

    public static HResult DwmIsCompositionEnabled(int* isEnabled)
    {
        *isEnabled = 0;
        return S_OK;
    }

    public static HResult DwmEnableComposition(int action) => action == 0 ? S_OK : DWM_E_COMPOSITIONDISABLED;

    /// <summary>No message is the compositor's to handle.</summary>
    public static bool DwmDefWindowProc(Hwnd window, int id, nint w, nint l, nint result) => false;

    [DoesNothing(NoGlass)]
    public static HResult DwmExtendFrameIntoClientArea(Hwnd window, nint margins) => Check(window);

    [DoesNothing(NoGlass)]
    public static HResult DwmEnableBlurBehindWindow(Hwnd window, nint blur) => Check(window);

    [DoesNothing("No frames are presented.")]
    public static HResult DwmFlush() => S_OK;

    public static HResult DwmSetDxFrameDuration(Hwnd window, int refreshes) => DWM_E_COMPOSITIONDISABLED;

    public static HResult DwmGetColorizationColor(int* color, int* isOpaque)
    {
        (*color, *isOpaque) = (Desktop.Palette.Highlight.ToArgb(), 1);
        return S_OK;
    }

    /// <summary>
    /// DwmGetColorizationParameters: two colours, four balances in percent, and whether it is opaque.
    /// </summary>
    public static HResult _127(int* parameters)
    {
        var accent = Desktop.Palette.Highlight.ToArgb();
        ((Span<int>)[accent, accent, 100, 0, 0, 0, 1]).CopyTo(new Span<int>(parameters, 7));
        return S_OK;
    }

    public static HResult DwmSetWindowAttribute(Hwnd window, WindowAttribute attribute, int* value, int size)
    {
        if (size < sizeof(int) || value is null)
        {
            return E_INVALIDARG;
        }

        window.Target?.Properties[attribute] = *value;
        return Check(window);
    }

    public static HResult DwmGetWindowAttribute(Hwnd window, WindowAttribute attribute, nint value, int size)
    {
        var isFrame = attribute == DWMWA_EXTENDED_FRAME_BOUNDS;
        if (window.Target is not { } target || size < (isFrame ? sizeof(Rect) : sizeof(int)))
        {
            return window.Target is null ? E_HANDLE : E_INVALIDARG;
        }

        _ = isFrame
            ? Memory.WriteSized(value, size, (Rect)target.ScreenBounds)
            : Memory.WriteSized(value, size, (int)target.Properties.GetValueOrDefault(attribute));
        return S_OK;
    }

    public static HResult DwmRegisterThumbnail(Hwnd destination, Hwnd source, nint* thumbnail)
    {
        *thumbnail = 0;
        return DWM_E_COMPOSITIONDISABLED;
    }

    // None was ever registered.
    public static HResult DwmUnregisterThumbnail(nint thumbnail) => E_INVALIDARG;

    public static HResult DwmUpdateThumbnailProperties(nint thumbnail, nint properties) => E_INVALIDARG;

    public static HResult DwmQueryThumbnailSourceSize(nint thumbnail, nint size) => E_INVALIDARG;

    private static HResult Check(Hwnd window) => window.Target is null ? E_HANDLE : S_OK;
}
