using System.Runtime.InteropServices;
using LayoutWeaver.Forms.Controls;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Natives;

/// <summary>
/// Stands in for user32.dll. Each public method is one of its functions, by native name and signature.
/// </summary>
internal static unsafe partial class User32_Delegate
{
    public static bool GetClassInfoW(nint module, char* name, out ClassInfo info)
    {
        var found = SystemClasses.Resolve(new string(name));
        info = new ClassInfo { Procedure = found.Procedure.Address, Name = (nint)name };
        return true;
    }

    public static ushort RegisterClassW(in ClassInfo info)
    {
        var name = Memory.ReadText(info.Name);
        var isNew = !SystemClasses.Contains(name)
            && new WindowClass(name, WindowProcedure.At(info.Procedure)).Register();
        Marshal.SetLastSystemError(isNew ? 0 : (int)SystemError.ERROR_CLASS_ALREADY_EXISTS);
        return isNew ? Atoms.Register(name) : default;
    }

    /// <summary>Windows Forms resets the procedures of its classes as the process ends.</summary>
    public static nint SetClassLongPtrW(Hwnd window, int slot, nint value)
    {
        if ((ClassSlot)slot != GCLP_WNDPROC)
        {
            throw new NotSupportedException($"SetClassLongPtrW does not support the index {slot}.");
        }

        var windowClass = window.Target?.Class;
        var previous = windowClass?.Procedure.Address ?? 0;
        windowClass?.Procedure = WindowProcedure.At(value);
        return previous;
    }

    public static int GetClassNameW(Hwnd window, nint buffer, int capacity) =>
        Memory.WriteText(buffer, capacity, window.Target?.Class.Name ?? "");

    public static Hwnd CreateWindowExW(
        ExtendedStyles extendedStyle, nint className, nint text, WindowStyles style, int x, int y, int width,
        int height, nint parent, nint menu, nint module, nint parameter) => Lifetime.Create(
        SystemClasses.Resolve(Memory.ReadText(className)),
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

    public static nint GetWindowLongPtrW(Hwnd window, int slot) => (window.Target, (WindowSlot)slot) switch
    {
        (null, _) => 0,
        (var target, GWLP_WNDPROC) => target.Procedure.Address,
        (_, GWLP_HINSTANCE) => Kernel32_Delegate.Module,
        (var target, GWLP_HWNDPARENT) => (target.Parent ?? target.Owner)?.Handle ?? 0,
        (var target, GWLP_ID) => target.Id,
        (var target, GWL_STYLE) => (nint)(uint)target.Style,
        (var target, GWL_EXSTYLE) => (nint)(uint)target.ExtendedStyle,
        (var target, GWLP_USERDATA) => target.UserData,
        _ => throw new NotSupportedException($"GetWindowLongPtrW does not support the index {slot}."),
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
                target.Style = (WindowStyles)value;
                break;
            case ({ } target, GWL_EXSTYLE):
                target.ExtendedStyle = (ExtendedStyles)value;
                break;
            case ({ } target, GWLP_USERDATA):
                target.UserData = value;
                break;
        }

        return previous;
    }
}
