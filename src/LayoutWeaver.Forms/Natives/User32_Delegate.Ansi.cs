using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Drawing.Win32;
using static LayoutWeaver.Drawing.Interop.SystemParameterAction;
using Rect = LayoutWeaver.Forms.Win32.Rect;
using TextMargins = LayoutWeaver.Forms.Win32.TextMargins;

namespace LayoutWeaver.Forms.Natives;

// Windows Forms calls none of these. An application's own imports do, when they name no character set.
internal static unsafe partial class User32_Delegate
{
    public static nint SendMessageA(Hwnd window, int id, nint w, nint l) =>
        AnsiMessages.Convert(new((MessageId)id, w, l), wide => SendMessageW(window, (int)wide.Id, wide.W, wide.L));

    public static nint SendDlgItemMessageA(Hwnd parent, int item, int id, nint w, nint l) =>
        SendMessageA(GetDlgItem(parent, item), id, w, l);

    public static nint SendMessageTimeoutA(Hwnd window, int id, nint w, nint l, int flags, int timeout, nint result)
    {
        Memory.WriteOptional(result, SendMessageA(window, id, w, l));
        return WindowMessage.Flag(IsWindow(window) || window.Handle == (nint)HWND_BROADCAST);
    }

    public static bool SendNotifyMessageA(Hwnd window, int id, nint w, nint l) => SendNotifyMessageW(window, id, w, l);

    public static bool PostMessageA(Hwnd window, int id, nint w, nint l) => PostMessageW(window, id, w, l);

    public static bool PostThreadMessageA(int thread, int id, nint w, nint l) => PostThreadMessageW(thread, id, w, l);

    public static bool PeekMessageA(out QueuedMessage message, nint window, int first, int last, int options) =>
        PeekMessageW(out message, window, first, last, options);

    public static bool GetMessageA(out QueuedMessage message, nint window, int first, int last) =>
        GetMessageW(out message, window, first, last);

    public static nint DispatchMessageA(in QueuedMessage message) => DispatchMessageW(message);

    // A procedure passes on what it got, and here every procedure gets UTF-16.
    public static nint DefWindowProcA(Hwnd window, int id, nint w, nint l) => DefWindowProcW(window, id, w, l);

    public static nint DefFrameProcA(Hwnd window, Hwnd client, int id, nint w, nint l) =>
        DefFrameProcW(window, client, id, w, l);

    public static nint DefMDIChildProcA(Hwnd window, int id, nint w, nint l) => DefMDIChildProcW(window, id, w, l);

    public static bool IsDialogMessageA(Hwnd window, nint message) => IsDialogMessageW(window, message);

    public static nint CallWindowProcA(nint procedure, Hwnd window, int id, nint w, nint l) =>
        CallWindowProcW(procedure, window, id, w, l);

    public static int RegisterWindowMessageA(nint name) =>
        Ansi.Widen(name, wide => RegisterWindowMessageW((char*)wide));

    public static int RegisterClipboardFormatA(nint name) => RegisterWindowMessageA(name);

    public static int GetClipboardFormatNameA(int format, nint buffer, int capacity) =>
        Ansi.Narrow(buffer, capacity, wide => GetClipboardFormatNameW(format, wide, capacity));

    public static nint SetWindowsHookExA(HookKind kind, nint procedure, nint module, int thread) =>
        SetWindowsHookExW(kind, procedure, module, thread);

    public static int GetWindowLongA(Hwnd window, int slot) => (int)GetWindowLongPtrW(window, slot);

    public static int SetWindowLongA(Hwnd window, int slot, int value) => (int)SetWindowLongPtrW(window, slot, value);

    public static nint GetWindowLongPtrA(Hwnd window, int slot) => GetWindowLongPtrW(window, slot);

    public static nint SetWindowLongPtrA(Hwnd window, int slot, nint value) => SetWindowLongPtrW(window, slot, value);

    public static int GetClassLongA(Hwnd window, int slot) => GetClassLongW(window, slot);

    public static int SetClassLongA(Hwnd window, int slot, int value) => SetClassLongW(window, slot, value);

    public static nint GetClassLongPtrA(Hwnd window, int slot) => GetClassLongPtrW(window, slot);

    public static nint SetClassLongPtrA(Hwnd window, int slot, nint value) => SetClassLongPtrW(window, slot, value);

    public static int GetClassNameA(Hwnd window, nint buffer, int capacity) =>
        Ansi.Write(buffer, capacity, window.Target?.Class.Name ?? "");

    public static int GetWindowTextA(Hwnd window, nint buffer, int capacity) =>
        (int)SendMessageA(window, (int)WM_GETTEXT, capacity, buffer);

    public static int GetWindowTextLengthA(Hwnd window) => (int)SendMessageA(window, (int)WM_GETTEXTLENGTH, 0, 0);

    public static bool SetWindowTextA(Hwnd window, nint text) => SendMessageA(window, (int)WM_SETTEXT, 0, text) != 0;

    public static int GetDlgItemTextA(Hwnd parent, int item, nint buffer, int capacity) =>
        GetWindowTextA(GetDlgItem(parent, item), buffer, capacity);

    public static bool SetDlgItemTextA(Hwnd parent, int item, nint text) =>
        SetWindowTextA(GetDlgItem(parent, item), text);

    public static Hwnd CreateWindowExA(
        ExtendedStyles extendedStyle, nint className, nint text, WindowStyles style, int x, int y, int width,
        int height, nint parent, nint menu, nint module, nint parameter) => Ansi.Widen(className, name => Ansi.Widen(
        text,
        title =>
            CreateWindowExW(extendedStyle, name, title, style, x, y, width, height, parent, menu, module, parameter)));

    public static Hwnd FindWindowA(nint className, nint title) => FindWindowExA(default, default, className, title);

    public static Hwnd FindWindowExA(Hwnd parent, Hwnd after, nint className, nint title) =>
        Ansi.Widen(className, name => Ansi.Widen(title, text => FindWindowExW(parent, after, name, text)));

    public static bool SetPropA(Hwnd window, nint name, nint value) =>
        Ansi.Widen(name, wide => SetPropW(window, wide, value));

    public static nint GetPropA(Hwnd window, nint name) => Ansi.Widen(name, wide => GetPropW(window, wide));

    public static nint RemovePropA(Hwnd window, nint name) => Ansi.Widen(name, wide => RemovePropW(window, wide));

    public static DialogResult MessageBoxA(Hwnd owner, nint text, nint caption, int style) =>
        Ansi.Widen(text, body => Ansi.Widen(caption, title => MessageBoxW(owner, (char*)body, (char*)title, style)));

    public static int DrawTextA(Hdc context, nint text, int length, ref Rect box, TextFormatFlags flags) =>
        DrawTextExA(context, text, length, ref box, flags, null);

    public static int DrawTextExA(
        Hdc context, nint text, int length, ref Rect box, TextFormatFlags flags, TextMargins* extra)
    {
        fixed (char* wide = Ansi.Read(text, length))
        {
            return DrawTextExW(context, wide, -1, ref box, flags, extra);
        }
    }

    public static nint LoadIconA(nint module, nint id) => LoadIconW(module, id);

    public static nint LoadCursorA(nint module, nint id) => LoadCursorW(module, id);

    public static nint LoadCursorFromFileA(nint path) => Ansi.Widen(path, LoadCursorFromFileW);

    public static nint LoadImageA(nint module, nint name, ImageKind kind, int width, int height, int flags) =>
        Ansi.Widen(name, wide => LoadImageW(module, wide, kind, width, height, flags));

    public static int LoadStringA(nint module, int id, nint buffer, int capacity) =>
        Ansi.Write(buffer, capacity, "") + LoadStringW(module, id, 0, 0);

    public static bool EnumDisplaySettingsA(nint device, int mode, nint settings) =>
        DescribeMode(mode, settings, sizeof(byte));

    public static bool GetMonitorInfoA(nint monitor, MonitorInfo* info) =>
        DescribeMonitor(monitor, info)
            && Ansi.Write((nint)(info + 1), info->Size - sizeof(MonitorInfo), MonitorName) >= 0;

    public static bool SystemParametersInfoA(int setting, int size, nint value, int flags) =>
        (SystemParameterAction)setting switch
        {
            SPI_GETICONTITLELOGFONT =>
                Memory.WriteSized(value, size, (AnsiLogFont)StockObjects.DescribeMessageFont(Display.Dpi)) > 0,
            SPI_GETNONCLIENTMETRICS => Memory.WriteSized(
                value, Memory.At<int>(value), AnsiNonClientMetrics.Of(Metrics.Current, Memory.At<int>(value))) > 0,
            _ => SystemParametersInfoW(setting, size, value, flags),
        };
}
