using System.Runtime.InteropServices;
using System.Text;

namespace LayoutWeaver.Forms.Tests.Natives;

/// <summary>Declared as loosely as real libraries declare them. No rule names these.</summary>
internal static class User
{
    public delegate int Hook(int code, nint w, nint l);

    public delegate void Tick(nint window, int message, nint id, int time);

    [DllImport("user32")] public static extern int SendMessage(int window, int message, int w, long l);
    [DllImport("user32")] public static extern void SendMessage(nint window, int message, bool w, string text);
    [DllImport("user32")] public static extern int GetWindowText(nint window, StringBuilder text, int capacity);
    [DllImport("user32", CharSet = CharSet.Auto)] public static extern int GetWindowLong(HandleRef window, int index);
    [DllImport("user32")] public static extern nint LoadCursor(nint module, int name);
    [DllImport("user32")] public static extern nint GetWindowDC(nint window);
    [DllImport("user32")] public static extern bool ReleaseDC(nint window, nint dc);
    [DllImport("user32")] public static extern bool SystemParametersInfo(int action, int size, int[] data, int flags);
    [DllImport("user32")] public static extern bool SystemParametersInfoW(int action, int size, int[] data, int flags);
    [DllImport("user32")] public static extern nint GetParent(nint window);
    [DllImport("user32")] public static extern nint SetTimer(nint window, nint id, int interval, Tick tick);
    [DllImport("user32")] public static extern bool KillTimer(nint window, nint id);
    [DllImport("user32")] public static extern nint GetDesktopWindow();
    [DllImport("user32")] public static extern bool GetWindowRect(nint window, out Rectangle edges);
    [DllImport("user32")] public static extern nint MonitorFromPoint(Point point, int fallback);
    [DllImport("user32")] public static extern bool AdjustWindowRectEx(int[] edges, int style, bool menu, int extended);
    [DllImport("user32")] public static extern bool GetClassInfo(nint module, string name, long[] info);
    [DllImport("user32", SetLastError = true)] public static extern bool DestroyWindow(nint window);
    [DllImport("user32")] public static extern int ShowCursor(bool isShown);
    [DllImport("user32")] public static extern int SetWindowsHookEx(int kind, Hook hook, nint module, int thread);
    [DllImport("user32")] public static extern int CallNextHookEx(int hook, int code, nint w, nint l);
    [DllImport("user32")] public static extern bool UnhookWindowsHookEx(int hook);
    [DllImport("user32")] public static extern nint GetSystemMenu(nint window, bool reverts);
    [DllImport("user32")] public static extern int GetMenuItemCount(nint menu);
    [DllImport("user32")] public static extern bool RemoveMenu(nint menu, int item, int flags);
    [DllImport("user32")] public static extern bool AppendMenu(nint menu, int flags, int id, string text);

    [DllImport("user32")]
    public static extern int GetMenuString(nint menu, int id, StringBuilder text, int size, int by);

    [DllImport("user32")] public static extern bool CreateCaret(nint window, int bitmap, int width, int height);
    [DllImport("user32")] public static extern bool SetCaretPos(int x, int y);
    [DllImport("user32")] public static extern bool GetCaretPos(out Point point);
    [DllImport("user32")] public static extern nint BeginDeferWindowPos(int count);
    [DllImport("user32")] public static extern bool EndDeferWindowPos(nint batch);
    [DllImport("user32")] public static extern bool RegisterHotKey(nint window, int id, int modifiers, Keys key);
    [DllImport("user32")] public static extern bool OpenClipboard(nint window);
    [DllImport("user32")] public static extern bool EmptyClipboard();
    [DllImport("user32")] public static extern nint GetClipboardData(int format);
    [DllImport("user32")] public static extern nint SetClipboardData(int format, nint memory);
    [DllImport("user32")] public static extern bool CloseClipboard();
    [DllImport("user32")] public static extern bool ExitWindowsEx(int flags, int reason);
    [DllImport("dwmapi", PreserveSig = false)] public static extern bool DwmIsCompositionEnabled();
    [DllImport("dwmapi")] public static extern int DwmSetWindowAttribute(nint window, int id, ref bool value, int size);
    [DllImport("dwmapi")] public static extern int DwmGetWindowAttribute(nint window, int id, out int value, int size);

    [DllImport("uxtheme", EntryPoint = "#95")]
    public static extern uint ImmersiveColor(uint set, uint id, bool b, int c);

    [DllImport("uxtheme", EntryPoint = "#96", CharSet = CharSet.Unicode)]
    public static extern uint ColorId(string name);

    [DllImport("msvcrt")] public static extern void memcpy(byte[] destination, byte[] source, int length);
    [DllImport("kernel32")] public static extern void GetSystemInfo(int[] info);
    [DllImport("kernel32")] public static extern nint LoadLibrary(string name);
    [DllImport("kernel32")] public static extern int MulDiv(int number, int numerator, int denominator);

    [DllImport("shell32")]
    public static extern nint SHGetFileInfo(string path, int kind, long[] info, int size, int flags);

    [DllImport("user32")]
    public static extern nint DeferWindowPos(
        nint batch, nint window, nint after, int x, int y, int w, int h, int flags);

    [DllImport("user32")]
    public static extern bool UpdateLayeredWindow(
        nint window, nint screen, ref Point at, ref Size size, nint dc, ref Point from, int key, ref int blend,
        int flags);
}
