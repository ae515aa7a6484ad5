using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Natives;

internal static unsafe partial class User32_Delegate
{
    private const int KeyIsDown = 0x80;

    private static InputState Input => UiThread.Current.Input;

    public static Hwnd GetFocus() => Input.Focus;

    public static Hwnd SetFocus(Hwnd window) => (window.Target?.Thread.Input ?? Input).SetFocus(window.Target);

    public static Hwnd GetActiveWindow() => Input.Active;

    public static Hwnd SetActiveWindow(Hwnd window) => (window.Target?.Thread.Input ?? Input).Activate(window.Target);

    public static Hwnd GetForegroundWindow() => Input.Active;

    public static bool SetForegroundWindow(Hwnd window) =>
        window.Do(target => target.Thread.Input.Activate(target.Root));

    public static Hwnd GetCapture() => Input.Capture;

    public static Hwnd SetCapture(Hwnd window) => (window.Target?.Thread.Input ?? Input).SetCapture(window.Target);

    public static bool ReleaseCapture()
    {
        Input.SetCapture(null);
        return true;
    }

    /// <summary>A modifier that is down is the left one.</summary>
    public static short GetKeyState(Keys key) => Input.Pressed.Contains(key switch
    {
        Keys.LShiftKey => Keys.ShiftKey,
        Keys.LControlKey => Keys.ControlKey,
        Keys.LMenu => Keys.Menu,
        _ => key,
    }) ? short.MinValue : default;

    public static short GetAsyncKeyState(Keys key) => GetKeyState(key);

    public static bool GetKeyboardState(byte* keys)
    {
        for (var key = 0; key <= byte.MaxValue; key++)
        {
            keys[key] = (byte)(GetKeyState((Keys)key) >> 8 & KeyIsDown);
        }

        return true;
    }

    public static bool SetKeyboardState(byte* keys)
    {
        Input.Pressed.Clear();
        Input.Pressed.UnionWith(Enumerable.Range(0, byte.MaxValue + 1)
            .Where(key => (keys[key] & KeyIsDown) != 0 && (Keys)key is < Keys.LShiftKey or > Keys.RMenu)
            .Select(key => (Keys)key));
        return true;
    }

    /// <summary>A program joins the foreground window's thread, which here is always its own.</summary>
    public static bool AttachThreadInput(int thread, int other, bool attaches) => thread == other
        ? ERROR_INVALID_PARAMETER.Fail<bool>()
        : throw new NotSupportedException("AttachThreadInput cannot join two threads: each has its own desktop.");

    public static bool RegisterHotKey(Hwnd window, int id, HotKeyModifiers modifiers, Keys key) =>
        Input.HotKeys.TryAdd((key, modifiers & ~MOD_NOREPEAT), (window.Handle, id))
        || ERROR_HOTKEY_ALREADY_REGISTERED.Fail<bool>();

    public static bool UnregisterHotKey(Hwnd window, int id) =>
        Input.HotKeys.FirstOrDefault(each => each.Value == (window.Handle, id)) is var found
            && Input.HotKeys.Remove(found.Key)
        || ERROR_HOTKEY_NOT_REGISTERED.Fail<bool>();

    public static int SendInput(int count, InputEvent* events, int size)
    {
        if (size != sizeof(InputEvent))
        {
            return ERROR_INVALID_PARAMETER.Fail<int>();
        }

        foreach (var each in new Span<InputEvent>(events, count))
        {
            var mouse = each.Mouse;
            Injection.Add(Input, each.IsKey == 0 ? Injection.Of(mouse, Input) : Injection.Of(*(KeyEvent*)&mouse));
        }

        return count;
    }

    public static void keybd_event(byte key, byte scan, KeyEventFlags flags, nint extra) =>
        Injection.Add(Input, Injection.Of(new KeyEvent(key, scan, flags)));

    public static void mouse_event(MouseEventFlags flags, int x, int y, int wheel, nint extra) =>
        Injection.Add(Input, Injection.Of(new MouseEvent(new Point(x, y), wheel, flags), Input));

    /// <summary>The last input was just now, so a program never takes its user for idle.</summary>
    public static bool GetLastInputInfo(int* info)
    {
        info[1] = Environment.TickCount;
        return true;
    }

    public static bool GetGUIThreadInfo(int thread, ThreadInfo* info)
    {
        var input = (UiThread.Find(thread) ?? UiThread.Current).Input;
        var all = new ThreadInfo(
            info->Size, WindowMessage.Flag(input.Caret is { Hidings: 0 }).ToInt32(), input.Active?.Handle ?? 0,
            input.Focus?.Handle ?? 0, input.Capture?.Handle ?? 0, 0, 0, input.Caret?.Owner.Handle ?? 0,
            input.Caret?.Bounds ?? default);
        return Memory.WriteSized((nint)info, info->Size, all) > 0;
    }
}
