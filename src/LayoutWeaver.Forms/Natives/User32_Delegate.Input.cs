using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Forms.Desktop;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Natives;

internal static unsafe partial class User32_Delegate
{
    private const int KeyIsDown = 0x80, NeedsShift = 0x100;
    private const nint KeyboardLayout = (Preferences.Language << 16) | Preferences.Language;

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

    public static short GetKeyState(Keys key) => Input.Pressed.Contains(key) ? short.MinValue : default;

    public static short GetAsyncKeyState(Keys key) => GetKeyState(key);

    public static bool GetKeyboardState(byte* keys)
    {
        for (var key = 0; key <= byte.MaxValue; key++)
        {
            keys[key] = (byte)(GetKeyState((Keys)key) >> 8 & KeyIsDown);
        }

        return true;
    }

    public static short VkKeyScanW(char character) => KeyboardMap.KeyFor(character) is var key and not Keys.None
        ? (short)((int)(key & Keys.KeyCode) | (key.HasFlag(Keys.Shift) ? NeedsShift : 0))
        : (short)-1;

    public static nint GetKeyboardLayout(int thread) => KeyboardLayout;

    public static int GetKeyboardLayoutList(int capacity, nint layouts)
    {
        Memory.WriteOptional(layouts, KeyboardLayout);
        return 1;
    }

    public static bool GetCursorPos(out Point point)
    {
        point = Input.Pointer;
        return true;
    }

    public static bool SetCursorPos(int x, int y)
    {
        Input.Pointer = new Point(x, y);
        return true;
    }

    public static int GetMessagePos() => (int)WindowMessage.Pack(Input.Pointer.X, Input.Pointer.Y);

    public static nint GetCursor() => Input.Cursor;

    public static nint SetCursor(nint cursor)
    {
        (var previous, Input.Cursor) = (Input.Cursor, cursor);
        return previous;
    }

    public static bool GetClipCursor(out Rect area)
    {
        area = Display.Bounds;
        return true;
    }

    public static int GetDoubleClickTime() => Preferences.DoubleClickTime;

    public static int GetCaretBlinkTime() => Preferences.CaretBlinkTime;
}
