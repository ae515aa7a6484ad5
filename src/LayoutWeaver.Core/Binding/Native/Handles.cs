using LayoutWeaver.Core.Metadata;
using Mono.Cecil.Cil;

namespace LayoutWeaver.Core.Binding.Native;

/// <summary><c>HandleRef</c> and <c>SafeHandle</c>, which cross to native code as their values.</summary>
internal static class Handles
{
    private const string InteropServices = "System.Runtime.InteropServices";

    public static bool IsHandleRef(this TypeReference type) => type.Is(InteropServices, "HandleRef");

    public static bool IsSafeHandle(this TypeReference type) =>
        !type.IsValueType && type.DerivesFrom(InteropServices, "SafeHandle");

    /// <summary>Whether a <c>SafeHandle</c> of this type can be made from a value.</summary>
    public static bool IsConstructibleHandle(this TypeReference type) =>
        type.Is(InteropServices, "SafeHandle")
        || (type.IsSafeHandle() && type.TryResolve() is { IsAbstract: false } handle
            && handle.Methods.Any(method => method.IsInstanceConstructor() && !method.HasParameters));

    /// <summary>Takes a <c>HandleRef</c>'s value, and keeps its owner alive until the call has returned.</summary>
    public static Conversion Unwrap(TypeReference handleRef) => new(Conversion.StandIn, frame =>
    {
        var (il, type) = (frame.Il, frame.Il.Own(handleRef));
        var copy = il.Store(type);
        il.Emit(OpCodes.Ldloca, copy).Call(type.InstanceMethod("get_Handle", il.Types.IntPtr));
        frame.AfterCall.Add(() => il
            .Emit(OpCodes.Ldloca, copy)
            .Call(type.InstanceMethod("get_Wrapper", il.Types.Object))
            .Call(il.Module.CoreType("System", "GC").StaticMethod("KeepAlive", il.Types.Void, il.Types.Object)));
    });

    /// <summary>Makes a handle that does not own its value; null if the type is no handle.</summary>
    public static Conversion? Wrap(TypeReference type)
    {
        if (type.IsConstructibleHandle())
        {
            return Conversion.By(il => il.Call(il.Runtime.Borrow(il.Own(type))));
        }

        return !type.IsHandleRef() ? null : Conversion.By(il =>
        {
            var value = il.Store(il.Types.IntPtr);
            il.Emit(OpCodes.Ldnull).Load(value);
            il.Emit(OpCodes.Newobj, il.Own(type).Constructor(il.Types.Object, il.Types.IntPtr));
        });
    }
}
