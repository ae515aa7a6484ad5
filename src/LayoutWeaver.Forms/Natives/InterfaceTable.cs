using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace LayoutWeaver.Forms.Natives;

/// <summary>
/// COM's global interface table, in which every <c>DataObject</c> registers itself. With no apartments to cross, it
/// only holds pointers.
/// </summary>
internal static unsafe class InterfaceTable
{
    public static readonly Guid ClassId = new("00000323-0000-0000-C000-000000000046");

    private static readonly DelegateManager<StrongBox<nint>> Registered = new();

    public static nint Instance { get; } = Create();

    private static nint Create()
    {
        // The object is one pointer, to the methods that follow it. It lives for ever, so nothing calls IUnknown's.
        var memory = (nint*)RuntimeHelpers.AllocateTypeAssociatedMemory(typeof(InterfaceTable), 7 * sizeof(nint));
        memory[0] = (nint)(memory + 1);
        memory[4] = (nint)(delegate* unmanaged<nint, nint, Guid*, int*, HResult>)&Register;
        memory[5] = (nint)(delegate* unmanaged<nint, int, HResult>)&Revoke;
        memory[6] = (nint)(delegate* unmanaged<nint, int, Guid*, nint*, HResult>)&Get;
        return (nint)memory;
    }

    [UnmanagedCallersOnly]
    private static HResult Register(nint self, nint unknown, Guid* id, int* cookie)
    {
        Marshal.AddRef(unknown);
        *cookie = (int)Registered.Add(new StrongBox<nint>(unknown));
        return S_OK;
    }

    [UnmanagedCallersOnly]
    private static HResult Revoke(nint self, int cookie)
    {
        if (!Registered.TryGet(cookie, out var entry))
        {
            return E_INVALIDARG;
        }

        Registered.Remove(cookie);
        Marshal.Release(entry.Value);
        return S_OK;
    }

    [UnmanagedCallersOnly]
    private static HResult Get(
        nint self, int cookie, Guid* id, nint* result) => Registered.TryGet(cookie, out var entry)
        ? (HResult)Marshal.QueryInterface(entry.Value, in *id, out *result)
        : E_INVALIDARG;
}
