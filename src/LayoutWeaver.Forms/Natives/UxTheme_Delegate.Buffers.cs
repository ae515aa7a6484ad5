using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Themes;

namespace LayoutWeaver.Forms.Natives;

internal static unsafe partial class UxTheme_Delegate
{
    private const int AlphaShift = 24;

    public static HResult BufferedPaintInit() => S_OK;

    public static HResult BufferedPaintUnInit() => S_OK;

    public static nint BeginBufferedPaint(Hdc target, in Rect bounds, int format, nint options, out nint context)
    {
        var buffer = ((Rectangle)bounds).HasArea() ? new PaintBuffer(target.Target, bounds) : null;
        context = buffer?.Context.Handle ?? 0;
        return buffer?.Handle ?? 0;
    }

    public static HResult EndBufferedPaint(nint buffer, bool updatesTarget) => Use(buffer, found =>
    {
        if (updatesTarget)
        {
            found.Present();
        }

        found.Dispose();
    });

    public static HResult BufferedPaintClear(nint buffer, Rect* area) =>
        Use(buffer, found => found.Change(area is null ? null : *area, _ => 0));

    public static HResult BufferedPaintSetAlpha(nint buffer, Rect* area, byte alpha) => Use(buffer, found =>
        found.Change(area is null ? null : *area, pixel => (pixel & 0xFF_FFFF) | ((uint)alpha << AlphaShift)));

    public static nint GetBufferedPaintDC(nint buffer) => (GdiObject.Find(buffer) as PaintBuffer)?.Context.Handle ?? 0;

    public static nint GetBufferedPaintTargetDC(nint buffer) =>
        (GdiObject.Find(buffer) as PaintBuffer)?.Target.Handle ?? 0;

    public static HResult GetBufferedPaintTargetRect(nint buffer, Rect* bounds) =>
        Use(buffer, found => *bounds = found.Bounds);

    /// <summary>No animation is ever under way.</summary>
    public static bool BufferedPaintRenderAnimation(Hwnd window, Hdc context) => false;

    public static HResult BufferedPaintStopAllAnimations(Hwnd window) => S_OK;

    private static HResult Use(nint buffer, Action<PaintBuffer> action)
    {
        if (GdiObject.Find(buffer) is not PaintBuffer found)
        {
            return E_INVALIDARG;
        }

        action(found);
        return S_OK;
    }
}
