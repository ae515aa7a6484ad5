using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Forms.Desktop;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Natives;

// The pointer and the caret. Both keep their state, and neither is drawn in a picture.
internal static unsafe partial class User32_Delegate
{
    public static bool GetCursorPos(out Point point)
    {
        point = Input.Pointer;
        return true;
    }

    public static bool SetCursorPos(int x, int y)
    {
        var area = Input.Confinement ?? Display.Bounds;
        Input.Pointer = new Point(
            Math.Max(area.X, Math.Min(x, area.Right - 1)), Math.Max(area.Y, Math.Min(y, area.Bottom - 1)));
        return true;
    }

    public static int GetMessagePos() => (int)WindowMessage.Pack(Input.Pointer.X, Input.Pointer.Y);

    public static nint GetCursor() => Input.Cursor ?? StockCursors.Load(IDC_ARROW);

    public static nint SetCursor(nint cursor)
    {
        (var previous, Input.Cursor) = (GetCursor(), cursor);
        return previous;
    }

    public static int ShowCursor(bool isShown) => Input.CursorShowings += isShown ? 1 : -1;

    public static bool GetCursorInfo(CursorInfo* info)
    {
        var all = new CursorInfo(info->Size, Input.CursorShowings >= 0 ? 1 : 0, GetCursor(), Input.Pointer);
        return Memory.WriteSized((nint)info, info->Size, all) == sizeof(CursorInfo);
    }

    public static bool ClipCursor(nint area)
    {
        Input.Confinement = area == 0 ? null : Rectangle.Intersect(Memory.At<Rect>(area), Display.Bounds);
        return true;
    }

    public static bool GetClipCursor(out Rect area)
    {
        area = Input.Confinement ?? Display.Bounds;
        return true;
    }

    public static bool TrackMouseEvent(nint request)
    {
        var asked = Memory.At<TrackingRequest>(request);
        if (!asked.Options.HasFlag(TME_QUERY))
        {
            return new Hwnd(asked.Window).Do(window => window.Thread.Input.Tracking.Request(window, asked.Options));
        }

        Memory.At<TrackingRequest>(request).Options = Input.Tracking.Asked;
        return true;
    }

    /// <summary>Whether the pointer leaves the place before the left button comes up.</summary>
    public static bool DragDetect(Hwnd window, Point start)
    {
        var slack = Metrics.Current[SystemMetric.SM_CXDRAG];
        var still = Rectangle.Inflate(new Rectangle(Input.Pointer, new Size(1, 1)), slack, slack);
        while (Input.Pressed.Contains(Keys.LButton) && still.Contains(Input.Pointer)
            && Input.Pending.TryPeek(out var next) && next is not MouseInput { Id: WM_LBUTTONUP })
        {
            Input.Pending.Dequeue().Apply(Input);
        }

        return !still.Contains(Input.Pointer);
    }

    public static int GetDoubleClickTime() => Preferences.DoubleClickTime;

    public static int GetCaretBlinkTime() => Preferences.CaretBlinkTime;

    public static bool CreateCaret(Hwnd window, nint bitmap, int width, int height) =>
        window.Do(owner => Input.Caret = new Caret(owner, new Size(Math.Max(1, width), Math.Max(1, height))));

    public static bool DestroyCaret() => ChangeCaret(default, _ => Input.Caret = null);

    public static bool ShowCaret(Hwnd window) =>
        ChangeCaret(window, caret => caret.Hidings = Math.Max(0, caret.Hidings - 1));

    public static bool HideCaret(Hwnd window) => ChangeCaret(window, caret => caret.Hidings++);

    public static bool SetCaretPos(int x, int y) =>
        ChangeCaret(default, caret => caret.Bounds = caret.Bounds with { Location = new Point(x, y) });

    public static bool GetCaretPos(out Point point)
    {
        point = Input.Caret?.Bounds.Location ?? default;
        return true;
    }

    private static bool ChangeCaret(Hwnd owner, Action<Caret> change)
    {
        if (Input.Caret is not { } caret || (owner.Handle != 0 && owner.Target != caret.Owner))
        {
            return ERROR_ACCESS_DENIED.Fail<bool>();
        }

        change(caret);
        return true;
    }
}
