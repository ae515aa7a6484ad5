using System.Runtime.InteropServices;

namespace LayoutWeaver.Drawing.Tests.Gdi;

/// <summary>An application's own imports, which FodyWeavers.xml binds as the manual shows.</summary>
internal static class Imports
{
    public const int BLACKNESS = 0x42, WHITENESS = 0xFF_0062, SRCCOPY = 0xCC_0020;

    [DllImport("gdi32")]
    public static extern bool BitBlt(
        nint dc, int x, int y, int width, int height, nint source, int x1, int y1, int code);

    [DllImport("gdi32")]
    public static extern bool PatBlt(nint dc, int x, int y, int width, int height, int code);

    [DllImport("gdi32")]
    public static extern nint CreateCompatibleDC(nint dc);

    [DllImport("gdi32")]
    public static extern nint SelectObject(nint dc, nint tool);

    [DllImport("gdi32")]
    public static extern int GetObjectType(nint handle);

    [DllImport("gdi32")]
    public static extern bool DeleteObject(nint handle);

    [DllImport("user32", CharSet = CharSet.Unicode)]
    public static extern int DrawText(nint dc, string text, int length, int[] box, int format);

    [DllImport("user32")]
    public static extern int GetSystemMetrics(int index);

    [DllImport("user32", CharSet = CharSet.Unicode)]
    public static extern bool SystemParametersInfo(int action, int size, int[] result, int flags);

    public static void WithHdc(this Graphics graphics, Action<nint> use)
    {
        var context = graphics.GetHdc();
        try
        {
            use(context);
        }
        finally
        {
            graphics.ReleaseHdc(context);
        }
    }
}
