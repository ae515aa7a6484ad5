using System.Runtime.InteropServices;

namespace LayoutWeaver.Forms.Tests.Natives;

/// <summary>Declared as loosely as real libraries declare them. No rule names these.</summary>
internal static class Gdi
{
    public const int Copy = 0xCC0020, Transparent = 1;

    [DllImport("gdi32.dll")] public static extern nint CreateCompatibleDC(int like);
    [DllImport("gdi32.dll")] public static extern void DeleteDC(nint dc);
    [DllImport("gdi32.dll")] public static extern bool DeleteObject(int handle);
    [DllImport("gdi32.dll")] public static extern int SelectObject(nint dc, nint tool);
    [DllImport("gdi32.dll")] public static extern nint GetStockObject(int index);
    [DllImport("gdi32.dll")] public static extern nint CreateHatchBrush(int style, int color);
    [DllImport("gdi32.dll")] public static extern int SetBkMode(nint dc, int mode);
    [DllImport("gdi32.dll")] public static extern int SetTextAlign(nint dc, int alignment);
    [DllImport("gdi32.dll")] public static extern int SetDCBrushColor(nint dc, int color);
    [DllImport("gdi32.dll")] public static extern int SetDCPenColor(nint dc, int color);
    [DllImport("gdi32.dll")] public static extern bool SetWindowOrgEx(nint dc, int x, int y, int previous);
    [DllImport("gdi32.dll")] public static extern int GetPixel(nint dc, int x, int y);
    [DllImport("gdi32.dll")] public static extern int SetPixel(nint dc, int x, int y, int color);
    [DllImport("gdi32.dll")] public static extern bool RoundRect(nint dc, int l, int t, int r, int b, int w, int h);
    [DllImport("gdi32.dll")] public static extern bool Polygon(nint dc, Point[] points, int count);
    [DllImport("gdi32.dll")] public static extern int ExcludeClipRect(nint dc, int l, int t, int r, int b);
    [DllImport("gdi32.dll")] public static extern nint CreateRoundRectRgn(int l, int t, int r, int b, int w, int h);
    [DllImport("gdi32.dll")] public static extern bool PtInRegion(nint region, int x, int y);
    [DllImport("gdi32.dll")] public static extern nint AddFontMemResourceEx(byte[] font, int size, int zero, out int n);
    [DllImport("gdi32.dll", CharSet = CharSet.Auto)] public static extern nint CreateFontIndirect(AutoFont font);

    [DllImport("gdi32.dll", CharSet = CharSet.Auto)]
    public static extern int GetObject(nint handle, int size, [In, Out] AutoFont font);

    [DllImport("gdi32.dll", EntryPoint = "GetObject")]
    public static extern int GetAnsiObject(nint handle, int size, byte[] buffer);

    [DllImport("gdi32.dll", BestFitMapping = false)]
    public static extern bool TextOut(nint dc, int x, int y, [MarshalAs(UnmanagedType.LPStr)] string text, int length);

    [DllImport("gdi32.dll", CharSet = CharSet.Auto)]
    public static extern bool GetTextExtentExPoint(
        nint dc, string text, int length, int room, int[] fitting, int[] extents, ref Size size);

    [DllImport("gdi32.dll")]
    public static extern nint CreateDIBSection(nint dc, int[] info, int usage, out nint bits, int section, int offset);

    [DllImport("gdi32.dll")]
    public static extern int GetDIBits(nint dc, nint bitmap, int first, int rows, byte[] bits, int[] info, int usage);

    [DllImport("gdi32.dll")]
    public static extern bool StretchBlt(
        nint dc, int x, int y, int w, int h, nint source, int x1, int y1, int w1, int h1, int operation);

    [DllImport("msimg32.dll")]
    public static extern bool AlphaBlend(
        nint dc, int x, int y, int w, int h, nint source, int x1, int y1, int w1, int h1, int blend);

    [DllImport("msimg32.dll")]
    public static extern bool TransparentBlt(
        nint dc, int x, int y, int w, int h, nint source, int x1, int y1, int w1, int h1, int key);

    [DllImport("msimg32.dll")]
    public static extern bool GradientFill(nint dc, int[] vertices, int count, int[] mesh, int shapes, int mode);

    /// <summary>A BITMAPINFOHEADER.</summary>
    public static int[] Info(int width, int height, int depth) =>
        [40, width, height, 1 | (depth << 16), 0, 0, 0, 0, 0, 0];

    [StructLayout(LayoutKind.Sequential, CharSet = CharSet.Auto)]
    public sealed class AutoFont
    {
        public int Height, Width, Escapement, Orientation, Weight, Styles, Precision;

        [MarshalAs(UnmanagedType.ByValTStr, SizeConst = 32)]
        public string Face = "";
    }
}
