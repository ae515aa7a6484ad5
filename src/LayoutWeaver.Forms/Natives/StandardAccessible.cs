using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using LayoutWeaver.Forms.Controls.Accessibility;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Natives;

/// <summary>
/// The IAccessible that Windows gives every window. It describes; each method that would act or navigate answers, as
/// the interface allows, that this object lacks it.
/// </summary>
internal static unsafe class StandardAccessible
{
    private static readonly Guid[] Interfaces =
    [
        new("00000000-0000-0000-C000-000000000046"),
        new("00020400-0000-0000-C000-000000000046"),
        new("618736E0-3C3D-11CF-810C-00AA00389B71"),
    ];

    private static readonly nint* Methods = CreateTable();

    public static HResult Create(Window window, ObjectId part, in Guid id, out nint instance)
    {
        instance = 0;
        if (!Interfaces.Contains(id))
        {
            return E_NOINTERFACE;
        }

        instance = (nint)NativeMemory.Alloc((nuint)sizeof(Instance));
        *(Instance*)instance = new Instance { Table = Methods, References = 1, Window = window.Handle, Part = part };
        return S_OK;
    }

    private static nint* CreateTable()
    {
        var lacks1 = (nint)(delegate* unmanaged<Instance*, nint, HResult>)&Lacks;
        var lacks3 = (nint)(delegate* unmanaged<Instance*, nint, nint, nint, HResult>)&Lacks;
        var lacksForChild = (nint)(delegate* unmanaged<Instance*, Variant, nint, HResult>)&Lacks;
        ReadOnlySpan<nint> methods =
        [
            (nint)(delegate* unmanaged<Instance*, Guid*, Instance**, HResult>)&QueryInterface,
            (nint)(delegate* unmanaged<Instance*, int>)&AddRef,
            (nint)(delegate* unmanaged<Instance*, int>)&Release,
            lacks1, // GetTypeInfoCount
            lacks3, // GetTypeInfo
            (nint)(delegate* unmanaged<Instance*, nint, nint, int, int, nint, HResult>)&GetIDsOfNames,
            (nint)(delegate* unmanaged<Instance*, int, nint, int, int, nint, nint, nint, nint, HResult>)&Invoke,
            lacks1, // accParent
            (nint)(delegate* unmanaged<Instance*, int*, HResult>)&GetChildCount,
            lacksForChild, // accChild
            (nint)(delegate* unmanaged<Instance*, Variant, nint*, HResult>)&GetName,
            (nint)(delegate* unmanaged<Instance*, Variant, nint*, HResult>)&GetValue,
            lacksForChild, // accDescription
            (nint)(delegate* unmanaged<Instance*, Variant, Variant*, HResult>)&GetRole,
            (nint)(delegate* unmanaged<Instance*, Variant, Variant*, HResult>)&GetState,
            lacksForChild, // accHelp
            (nint)(delegate* unmanaged<Instance*, nint*, Variant, int*, HResult>)&GetHelpTopic,
            lacksForChild, // accKeyboardShortcut
            lacks1, // accFocus
            lacks1, // accSelection
            lacksForChild, // accDefaultAction
            (nint)(delegate* unmanaged<Instance*, int, Variant, HResult>)&Select,
            (nint)(delegate* unmanaged<Instance*, int*, int*, int*, int*, Variant, HResult>)&GetLocation,
            (nint)(delegate* unmanaged<Instance*, nint, Variant, nint, HResult>)&Navigate,
            lacks3, // accHitTest
            (nint)(delegate* unmanaged<Instance*, Variant, HResult>)&DoDefaultAction,
            lacksForChild, // accName, to set it
            lacksForChild, // accValue, to set it
        ];
        var table = (nint*)RuntimeHelpers.AllocateTypeAssociatedMemory(typeof(Instance), methods.Length * sizeof(nint));
        methods.CopyTo(new Span<nint>(table, methods.Length));
        return table;
    }

    private static Facts? FactsOf(Instance* self, Variant child) =>
        Window.Find(self->Window) is { } window ? StandardFacts.Of(window, self->Part, (int)child.Value) : null;

    private static HResult Give(string? text, nint* result) =>
        (*result = Marshal.StringToBSTR(text)) == 0 ? S_FALSE : S_OK;

    private static HResult Give(int? number, Variant* result)
    {
        *result = new Variant((long)(number is null ? VarEnum.VT_EMPTY : VarEnum.VT_I4), number ?? 0);
        return number is null ? E_INVALIDARG : S_OK;
    }

    [UnmanagedCallersOnly]
    private static HResult QueryInterface(Instance* self, Guid* id, Instance** result)
    {
        *result = Interfaces.Contains(*id) ? self : null;
        Interlocked.Add(ref self->References, *result is null ? 0 : 1);
        return *result is null ? E_NOINTERFACE : S_OK;
    }

    [UnmanagedCallersOnly]
    private static int AddRef(Instance* self) => Interlocked.Increment(ref self->References);

    [UnmanagedCallersOnly]
    private static int Release(Instance* self)
    {
        var left = Interlocked.Decrement(ref self->References);
        NativeMemory.Free(left == 0 ? self : null);
        return left;
    }

    [UnmanagedCallersOnly]
    private static HResult GetChildCount(Instance* self, int* count)
    {
        *count = Window.Find(self->Window) is { } window ? PartFacts.Count(window) : 0;
        return S_OK;
    }

    [UnmanagedCallersOnly]
    private static HResult GetName(Instance* self, Variant child, nint* name) => Give(FactsOf(self, child)?.Name, name);

    [UnmanagedCallersOnly]
    private static HResult GetValue(Instance* self, Variant child, nint* value) =>
        Give(FactsOf(self, child)?.Value, value);

    [UnmanagedCallersOnly]
    private static HResult GetRole(Instance* self, Variant child, Variant* role) =>
        Give((int?)FactsOf(self, child)?.Role, role);

    [UnmanagedCallersOnly]
    private static HResult GetState(Instance* self, Variant child, Variant* state) =>
        Give((int?)FactsOf(self, child)?.State, state);

    [UnmanagedCallersOnly]
    private static HResult GetLocation(Instance* self, int* left, int* top, int* width, int* height, Variant child)
    {
        var bounds = FactsOf(self, child)?.Bounds ?? default;
        (*left, *top, *width, *height) = (bounds.X, bounds.Y, bounds.Width, bounds.Height);
        return S_OK;
    }

    [UnmanagedCallersOnly]
    private static HResult GetHelpTopic(Instance* self, nint* file, Variant child, int* topic)
    {
        *topic = 0;
        return Give(null, file);
    }

    [UnmanagedCallersOnly]
    private static HResult Lacks(Instance* self, nint result) => DISP_E_MEMBERNOTFOUND;

    [UnmanagedCallersOnly]
    private static HResult Lacks(Instance* self, nint first, nint second, nint result) => DISP_E_MEMBERNOTFOUND;

    [UnmanagedCallersOnly]
    private static HResult Lacks(Instance* self, Variant child, nint result) => DISP_E_MEMBERNOTFOUND;

    [UnmanagedCallersOnly]
    private static HResult Navigate(Instance* self, nint direction, Variant child, nint result) =>
        DISP_E_MEMBERNOTFOUND;

    [UnmanagedCallersOnly]
    private static HResult Select(Instance* self, int how, Variant child) => DISP_E_MEMBERNOTFOUND;

    [UnmanagedCallersOnly]
    private static HResult DoDefaultAction(Instance* self, Variant child) => DISP_E_MEMBERNOTFOUND;

    [UnmanagedCallersOnly]
    private static HResult GetIDsOfNames(Instance* self, nint id, nint names, int count, int locale, nint result) =>
        E_NOTIMPL;

    [UnmanagedCallersOnly]
    private static HResult Invoke(
        Instance* self, int member, nint id, int locale, int kind, nint arguments, nint result, nint error,
        nint culprit) => E_NOTIMPL;

    [StructLayout(LayoutKind.Sequential)]
    private struct Instance
    {
        public nint* Table;
        public int References;
        public nint Window;
        public ObjectId Part;
    }
}
