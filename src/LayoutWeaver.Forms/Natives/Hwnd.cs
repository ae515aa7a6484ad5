using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Natives;

/// <summary>HWND. Programs pass null and stale ones as a matter of course, and expect a quiet failure.</summary>
internal readonly record struct Hwnd(nint Handle)
{
    public Window? Target => Window.Find(Handle);

    public static implicit operator Hwnd(Window? window) => new(window?.Handle ?? 0);

    /// <summary>Acts on the window if there is one, and returns whether there was.</summary>
    public bool Do(Action<Window> action)
    {
        var window = Target;
        if (window is not null)
        {
            action(window);
        }

        return window is not null || SystemError.ERROR_INVALID_WINDOW_HANDLE.Fail<bool>();
    }
}
