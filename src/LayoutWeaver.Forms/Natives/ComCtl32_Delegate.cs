using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Natives;

/// <summary>Stands in for comctl32.dll. Its controls speak by messages.</summary>
internal static partial class ComCtl32_Delegate
{
    /// <summary>The classes of the controls are always registered.</summary>
    public static void InitCommonControls()
    {
    }

    public static bool InitCommonControlsEx(nint classes) => true;

    /// <summary>Version 6 is the one with visual styles.</summary>
    public static HResult DllGetVersion(nint info)
    {
        const int DLLVER_PLATFORM_NT = 2;
        var size = Memory.At<int>(info);
        Memory.WriteSized(
            info, size, new Release(size, 6, 16, Machine.WindowsVersion.Number.Build, DLLVER_PLATFORM_NT));
        return S_OK;
    }

    public static bool SetWindowSubclass(Hwnd window, nint procedure, nint id, nint data) =>
        window.Do(target => Subclasses.Of(target).Set(procedure, id, data));

    public static bool GetWindowSubclass(Hwnd window, nint procedure, nint id, nint data)
    {
        var found = window.Target is { } target ? Subclasses.Of(target).DataOf(procedure, id) : null;
        Memory.WriteOptional(data, found ?? 0);
        return found is not null;
    }

    public static bool RemoveWindowSubclass(Hwnd window, nint procedure, nint id) =>
        window.Target is { } target && Subclasses.Of(target).Remove(procedure, id);

    public static nint DefSubclassProc(Hwnd window, int id, nint w, nint l) =>
        window.Target is { } target ? Subclasses.Of(target).CallNext(target, new((MessageId)id, w, l)) : 0;

    /// <summary>DLLVERSIONINFO.</summary>
    private readonly record struct Release(int Size, int Major, int Minor, int Build, int Platform);
}
