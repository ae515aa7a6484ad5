using LayoutWeaver.Forms.Controls;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Natives;

/// <summary>
/// Stands in for user32.dll. Each public method is one of its functions, by native name and signature.
/// </summary>
internal static unsafe partial class User32_Delegate
{
    public static Hwnd CreateWindowExW(
        ExtendedStyles extendedStyle, nint className, nint text, WindowStyles style, int x, int y, int width,
        int height, nint parent, nint menu, nint module, nint parameter) => Lifetime.Create(
        SystemClasses.Resolve(Atoms.Read(className)),
        new CreationInfo(parameter, module, menu, parent, height, width, y, x, style, text, className, extendedStyle));

    public static bool DestroyWindow(Hwnd window) => window.Do(Lifetime.Destroy);

    public static bool IsWindow(Hwnd window) => window.Target is not null;

    public static bool IsWindowUnicode(Hwnd window) => IsWindow(window);

    public static bool IsWindowEnabled(Hwnd window) => window.Target?.IsEnabled ?? false;

    /// <summary>Returns whether the window was disabled before.</summary>
    public static bool EnableWindow(Hwnd window, bool isEnabled)
    {
        var wasDisabled = window.Target is { IsEnabled: false };
        window.Target?.Enable(isEnabled);
        return wasDisabled;
    }

    public static int GetWindowThreadProcessId(Hwnd window, nint process)
    {
        Memory.WriteOptional(process, Environment.ProcessId);
        return window.Target?.Thread.Id ?? 0;
    }

    public static int GetWindowTextLengthW(Hwnd window) => (int)SendMessageW(window, (int)WM_GETTEXTLENGTH, 0, 0);

    public static int GetWindowTextW(Hwnd window, nint buffer, int capacity) =>
        (int)SendMessageW(window, (int)WM_GETTEXT, capacity, buffer);

    public static bool SetWindowTextW(Hwnd window, nint text) => SendMessageW(window, (int)WM_SETTEXT, 0, text) != 0;

    public static bool SetPropW(Hwnd window, nint name, nint value) =>
        window.Do(target => target.Properties[PropertyKey(name)] = value);

    public static nint GetPropW(Hwnd window, nint name) =>
        window.Target?.Properties.GetValueOrDefault(PropertyKey(name)) ?? 0;

    public static nint RemovePropW(Hwnd window, nint name) =>
        window.Target?.Properties.Remove(PropertyKey(name), out var value) == true ? value : 0;

    public static int GetWindowLongW(Hwnd window, int slot) => (int)GetWindowLongPtrW(window, slot);

    public static int SetWindowLongW(Hwnd window, int slot, int value) => (int)SetWindowLongPtrW(window, slot, value);

    public static nint GetWindowLongPtrW(Hwnd window, int slot) => (window.Target, (WindowSlot)slot) switch
    {
        (null, _) => ERROR_INVALID_WINDOW_HANDLE.Fail<nint>(),
        (var target, GWLP_WNDPROC) => target.Procedure.Address,
        (_, GWLP_HINSTANCE) => Kernel32_Delegate.Module,
        (var target, GWLP_HWNDPARENT) => (target.Parent ?? target.Owner)?.Handle ?? 0,
        (var target, GWLP_ID) => target.Id,
        (var target, GWL_STYLE) => (nint)(uint)target.Style,
        (var target, GWL_EXSTYLE) => (nint)(uint)target.ExtendedStyle,
        (var target, GWLP_USERDATA) => target.UserData,
        var (target, _) =>
            HasExtraBytes(target, slot) ? target.Properties.GetValueOrDefault(slot) : ERROR_INVALID_INDEX.Fail<nint>(),
    };

    public static nint SetWindowLongPtrW(Hwnd window, int slot, nint value)
    {
        var previous = GetWindowLongPtrW(window, slot);
        switch (window.Target, (WindowSlot)slot)
        {
            case ({ } target, GWLP_WNDPROC):
                target.Procedure = WindowProcedure.At(value);
                break;
            case ({ } target, GWLP_HWNDPARENT):
                target.Owner = Window.Find(value)?.Root;
                break;
            case ({ } target, GWLP_ID):
                target.Id = value;
                break;
            case ({ } target, GWL_STYLE):
                target.Restyle(GWL_STYLE, (uint)previous, (uint)value, style => target.Style = (WindowStyles)style);
                break;
            case ({ } target, GWL_EXSTYLE):
                target.Restyle(
                    GWL_EXSTYLE, (uint)previous, (uint)value, style => target.ExtendedStyle = (ExtendedStyles)style);
                target.Layer = target.Has(WS_EX_LAYERED) ? target.Layer : null;
                break;
            case ({ } target, GWLP_USERDATA):
                target.UserData = value;
                break;
            case ({ } target, _) when HasExtraBytes(target, slot):
                target.Properties[slot] = value;
                break;
        }

        return previous;
    }

    private static ushort PropertyKey(nint name) =>
        Memory.IsNumber(name) ? (ushort)name : Atoms.Register(Memory.ReadText(name));

    private static bool HasExtraBytes(Window window, int offset) =>
        offset >= 0 && offset < window.Class.Slots.GetValueOrDefault(GCL_CBWNDEXTRA);
}
