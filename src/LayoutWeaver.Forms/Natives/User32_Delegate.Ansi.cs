namespace LayoutWeaver.Forms.Natives;

// Windows Forms calls none of these. An application's own imports do, when they name no character set.
internal static partial class User32_Delegate
{
    public static nint SendMessageA(Hwnd window, int id, nint w, nint l) =>
        (MessageId)id is WM_SETTEXT or WM_GETTEXT
            ? throw new NotSupportedException("SendMessageA does not convert text. Import it with CharSet.Unicode.")
            : SendMessageW(window, id, w, l);

    public static bool PostMessageA(Hwnd window, int id, nint w, nint l) => PostMessageW(window, id, w, l);

    public static int GetWindowLongA(Hwnd window, int slot) => (int)GetWindowLongPtrW(window, slot);

    public static int SetWindowLongA(Hwnd window, int slot, int value) => (int)SetWindowLongPtrW(window, slot, value);
}
