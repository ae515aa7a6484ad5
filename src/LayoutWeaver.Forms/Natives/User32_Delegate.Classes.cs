using LayoutWeaver.Forms.Controls;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Natives;

internal static unsafe partial class User32_Delegate
{
    public static bool GetClassInfoW(nint module, char* name, out ClassInfo info)
    {
        var found = SystemClasses.Resolve(Atoms.Read((nint)name));
        info = new ClassInfo { Style = (uint)found.Style, Procedure = found.Procedure.Address, Name = (nint)name };
        return found.Name.Length > 0 || ERROR_CLASS_DOES_NOT_EXIST.Fail<bool>();
    }

    public static bool GetClassInfoA(nint module, nint name, ClassInfo* info)
    {
        var exists = Ansi.Widen(name, wide => GetClassInfoW(module, (char*)wide, out *info));
        info->Name = name;
        return exists;
    }

    public static bool GetClassInfoExW(nint module, char* name, ExtendedClassInfo* info)
    {
        var exists = GetClassInfoW(module, name, out var plain);
        *info = new() { Size = info->Size, Style = plain.Style, Procedure = plain.Procedure, Name = plain.Name };
        return exists;
    }

    public static bool GetClassInfoExA(nint module, nint name, ExtendedClassInfo* info)
    {
        var exists = Ansi.Widen(name, wide => GetClassInfoExW(module, (char*)wide, info));
        info->Name = name;
        return exists;
    }

    public static ushort RegisterClassW(in ClassInfo info)
    {
        var name = Memory.ReadText(info.Name);
        var added = new WindowClass(name, WindowProcedure.At(info.Procedure))
        {
            Slots =
            {
                [GCL_STYLE] = (nint)info.Style,
                [GCL_CBWNDEXTRA] = info.WindowBytes,
                [GCLP_HICON] = info.Icon,
                [GCLP_HCURSOR] = info.Cursor,
                [GCLP_HBRBACKGROUND] = info.Background,
            },
        };
        return !SystemClasses.Contains(name) && added.Register()
            ? Atoms.Register(name)
            : ERROR_CLASS_ALREADY_EXISTS.Fail<ushort>();
    }

    public static ushort RegisterClassExW(in ExtendedClassInfo info) => RegisterClassW(new ClassInfo(
        info.Style, info.Procedure, info.ClassBytes, info.WindowBytes, info.Module, info.Icon, info.Cursor,
        info.Background, info.MenuName, info.Name));

    public static ushort RegisterClassA(ClassInfo* info) =>
        Ansi.Widen(info->Name, name => RegisterClassW(*info with { Name = name }));

    public static ushort RegisterClassExA(ExtendedClassInfo* info) =>
        Ansi.Widen(info->Name, name => RegisterClassExW(*info with { Name = name }));

    public static bool UnregisterClassW(nint name, nint module) =>
        WindowClass.Unregister(Atoms.Read(name)) || ERROR_CLASS_DOES_NOT_EXIST.Fail<bool>();

    public static bool UnregisterClassA(nint name, nint module) =>
        Ansi.Widen(name, wide => UnregisterClassW(wide, module));

    public static int GetClassNameW(Hwnd window, nint buffer, int capacity) =>
        Memory.WriteText(buffer, capacity, window.Target?.Class.Name ?? "");

    public static int GetClassLongW(Hwnd window, int slot) => (int)GetClassLongPtrW(window, slot);

    public static int SetClassLongW(Hwnd window, int slot, int value) => (int)SetClassLongPtrW(window, slot, value);

    public static nint GetClassLongPtrW(Hwnd window, int slot) => (window.Target?.Class, (ClassSlot)slot) switch
    {
        (null, _) => ERROR_INVALID_WINDOW_HANDLE.Fail<nint>(),
        (var found, GCLP_WNDPROC) => found.Procedure.Address,
        (var found, GCW_ATOM) => Atoms.Register(found.Name),
        (_, GCLP_HMODULE) => Kernel32_Delegate.Module,
        var (found, other) =>
            Enum.IsDefined(other) ? found.Slots.GetValueOrDefault(other) : ERROR_INVALID_INDEX.Fail<nint>(),
    };

    public static nint SetClassLongPtrW(Hwnd window, int slot, nint value)
    {
        var previous = GetClassLongPtrW(window, slot);
        if ((ClassSlot)slot == GCLP_WNDPROC)
        {
            window.Target?.Class.Procedure = WindowProcedure.At(value);
        }
        else
        {
            window.Target?.Class.Slots[(ClassSlot)slot] = value;
        }

        return previous;
    }
}
