using System.Runtime.InteropServices;

namespace LayoutWeaver.Forms.Tests.Released;

/// <summary>An application's own imports. The rule in FodyWeavers.xml fails the build unless all bind.</summary>
internal static class Gdi32
{
    [DllImport("gdi32", CharSet = CharSet.Unicode)]
    public static extern int AddFontResourceExW(string path, int flags, nint reserved);

    [DllImport("gdi32")]
    public static extern bool BitBlt(
        nint dc, int x, int y, int width, int height, nint source, int x1, int y1, int code);

    [DllImport("gdi32")]
    public static extern int CombineRgn(nint result, nint first, nint second, int mode);

    [DllImport("gdi32")]
    public static extern nint CreateBitmap(int width, int height, int planes, int depth, byte[] bits);

    [DllImport("gdi32")]
    public static extern nint CreateBrushIndirect(in LogBrush brush);

    [DllImport("gdi32")]
    public static extern nint CreateCompatibleBitmap(nint dc, int width, int height);

    [DllImport("gdi32")]
    public static extern nint CreateCompatibleDC(nint dc);

    [DllImport("gdi32", CharSet = CharSet.Unicode)]
    public static extern nint CreateDCW(string driver, string? device, string? port, nint mode);

    [DllImport("gdi32")]
    public static extern nint CreateDIBSection(
        nint dc, int[] header, int usage, out nint bits, nint section, int offset);

    [DllImport("gdi32")]
    public static extern nint CreateFontIndirectW(int[] description);

    [DllImport("gdi32")]
    public static extern nint CreatePatternBrush(nint bitmap);

    [DllImport("gdi32")]
    public static extern nint CreatePen(int style, int width, int color);

    [DllImport("gdi32")]
    public static extern nint CreateRectRgn(int left, int top, int right, int bottom);

    [DllImport("gdi32")]
    public static extern nint CreateSolidBrush(int color);

    [DllImport("gdi32")]
    public static extern bool DeleteDC(nint dc);

    [DllImport("gdi32")]
    public static extern bool DeleteObject(nint handle);

    [DllImport("gdi32")]
    public static extern bool Ellipse(nint dc, int left, int top, int right, int bottom);

    [DllImport("gdi32")]
    public static extern int GetBitmapBits(nint bitmap, int capacity, byte[] bits);

    [DllImport("gdi32")]
    public static extern int GetBkColor(nint dc);

    [DllImport("gdi32")]
    public static extern int GetClipBox(nint dc, out Box bounds);

    [DllImport("gdi32")]
    public static extern int GetClipRgn(nint dc, nint region);

    [DllImport("gdi32")]
    public static extern nint GetCurrentObject(nint dc, int kind);

    [DllImport("gdi32")]
    public static extern int GetDIBits(nint dc, nint bitmap, int first, int rows, nint bits, int[] header, int usage);

    [DllImport("gdi32")]
    public static extern int GetDeviceCaps(nint dc, int index);

    [DllImport("gdi32")]
    public static extern int GetMapMode(nint dc);

    [DllImport("gdi32")]
    public static extern int GetNearestColor(nint dc, int color);

    [DllImport("gdi32")]
    public static extern int GetObjectType(nint handle);

    [DllImport("gdi32")]
    public static extern int GetObjectW(nint handle, int size, int[] description);

    [DllImport("gdi32")]
    public static extern int GetRegionData(nint region, int capacity, int[] data);

    [DllImport("gdi32")]
    public static extern int GetRgnBox(nint region, out Box bounds);

    [DllImport("gdi32")]
    public static extern nint GetStockObject(int index);

    [DllImport("gdi32")]
    public static extern int GetTextColor(nint dc);

    [DllImport("gdi32", CharSet = CharSet.Unicode)]
    public static extern bool GetTextExtentPoint32W(nint dc, string text, int length, out Size extent);

    [DllImport("gdi32")]
    public static extern bool GetTextMetricsW(nint dc, int[] metrics);

    [DllImport("gdi32")]
    public static extern bool GetViewportOrgEx(nint dc, out Point origin);

    [DllImport("gdi32")]
    public static extern bool GetWindowOrgEx(nint dc, out Point origin);

    [DllImport("gdi32")]
    public static extern bool GetWorldTransform(nint dc, float[] transform);

    [DllImport("gdi32")]
    public static extern int IntersectClipRect(nint dc, int left, int top, int right, int bottom);

    [DllImport("gdi32")]
    public static extern bool LineTo(nint dc, int x, int y);

    [DllImport("gdi32")]
    public static extern bool MoveToEx(nint dc, int x, int y, nint previous);

    [DllImport("gdi32")]
    public static extern bool OffsetViewportOrgEx(nint dc, int x, int y, out Point previous);

    [DllImport("gdi32")]
    public static extern bool PatBlt(nint dc, int x, int y, int width, int height, int code);

    [DllImport("gdi32")]
    public static extern int RealizePalette(nint dc);

    [DllImport("gdi32")]
    public static extern bool Rectangle(nint dc, int left, int top, int right, int bottom);

    [DllImport("gdi32")]
    public static extern bool RestoreDC(nint dc, int place);

    [DllImport("gdi32")]
    public static extern int SaveDC(nint dc);

    [DllImport("gdi32")]
    public static extern int SelectClipRgn(nint dc, nint region);

    [DllImport("gdi32")]
    public static extern nint SelectObject(nint dc, nint tool);

    [DllImport("gdi32")]
    public static extern nint SelectPalette(nint dc, nint palette, bool isBackground);

    [DllImport("gdi32")]
    public static extern int SetBkColor(nint dc, int color);

    [DllImport("gdi32")]
    public static extern int SetBkMode(nint dc, int mode);

    [DllImport("gdi32")]
    public static extern int SetMapMode(nint dc, int mode);

    [DllImport("gdi32")]
    public static extern int SetROP2(nint dc, int mode);

    [DllImport("gdi32")]
    public static extern int SetTextAlign(nint dc, int alignment);

    [DllImport("gdi32")]
    public static extern int SetTextColor(nint dc, int color);

    [DllImport("gdi32")]
    public static extern bool SetViewportOrgEx(nint dc, int x, int y, nint previous);

    public record struct Box(int Left, int Top, int Right, int Bottom);

    public record struct LogBrush(int Style, int Color, nint Hatch);
}
