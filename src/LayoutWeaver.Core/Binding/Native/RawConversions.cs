using LayoutWeaver.Core.Emit;
using LayoutWeaver.Core.Metadata;
using Mono.Cecil.Cil;

namespace LayoutWeaver.Core.Binding.Native;

/// <summary>Conversions between types that are passed to native code in the same way.</summary>
internal static class RawConversions
{
    /// <summary>Also true for a struct whose fields a reference assembly hides, if none is a reference.</summary>
    public static bool IsUnmanaged(TypeReference type) =>
        NativeLayout.InMemory(type) is not null || HasHiddenPlainFields(type);

    public static bool HasHiddenPlainFields(TypeReference type) => type.IsValueType && !type.IsPrimitive
        && type.TryResolve()?.Fields.Where(field => !field.IsStatic).ToList() is [{ Name: "_dummyPrimitive" }];

    /// <summary>Reads the same bytes as another type.</summary>
    public static Conversion Reinterpret(TypeReference from, TypeReference to)
    {
        return IsStackScalar(from) && IsStackScalar(to)
            ? Conversion.SameBits
            : Conversion.By(il => il.AddressOfCopy(il.Own(from)).Emit(OpCodes.Ldobj, il.Carrier(to)));

        // The stack widens smaller integers by their sign, so those need the detour too.
        static bool IsStackScalar(TypeReference type) =>
            (type.IsPrimitive || type.IsAnyPointer() || type.TryResolve() is { IsEnum: true })
            && NativeLayout.InMemory(type) is { Size: >= 4 };
    }

    /// <summary>Between two types with no marshalling on either side; null if they are passed differently.</summary>
    public static Conversion? Between(TypeReference declaredFrom, TypeReference declaredTo)
    {
        var (from, to) = (declaredFrom.WithoutModifiers(), declaredTo.WithoutModifiers());
        var address = (from.Module ?? to.Module).TypeSystem.IntPtr;
        return (from, to) switch
        {
            _ when from.SameAs(to) => Conversion.Identity,
            (ByReferenceType, ByReferenceType) => Fits(from.Referent(), to.Referent()) ? Conversion.SameBits : null,
            (PointerType pointer, ByReferenceType) when IsNarrowBool(pointer.ElementType, to.Referent()) => null,
            (ByReferenceType, _) => IsUnmanaged(from.Referent()) ? Pin(from).Then(FromAddress(address, to)) : null,
            _ when from.IsHandleRef() => Handles.Unwrap(from).Then(Between(address, to)),
            (_, ByReferenceType) => IsUnmanaged(to.Referent()) && HoldsAddress(from)
                ? Between(from, address)?.Then(Conversion.SameBits)
                : null,
            _ when Handles.Wrap(to) is { } wrap => Between(from, address)?.Then(wrap),
            _ => BetweenValues(from, to),
        };
    }

    /// <summary>For an address that marshalling made, which is useless to a callee that takes a mere number.</summary>
    public static Conversion? FromAddress(TypeReference address, TypeReference to) =>
        NativeLayout.InMemory(to) is null || HoldsAddress(to) ? Between(address, to) : null;

    private static bool HoldsAddress(TypeReference type) =>
        NativeLayout.InMemory(type)?.Single is Scalar.Address or Scalar.Int64;

    private static Conversion Pin(TypeReference reference) =>
        Conversion.By(il => il.Load(il.Store(new PinnedType(il.Own(reference)))).Emit(OpCodes.Conv_U));

    private static Conversion? BetweenValues(TypeReference from, TypeReference to)
    {
        if (NativeLayout.InMemory(from) is not { } source || NativeLayout.InMemory(to) is not { } target)
        {
            return null;
        }

        // A bool stands for whichever integer the other side uses for truth.
        var types = from.Module.TypeSystem;
        if (to.MetadataType == MetadataType.Boolean && (Integer(types, source) ?? types.Int32) is var truth)
        {
            return Between(from, truth)?.Then(Conversion.By(il => il.IsNotZero()));
        }

        if (from.MetadataType == MetadataType.Boolean && (Integer(types, target) ?? types.Int32) is var integer)
        {
            return Conversion.SameBits.Then(Between(integer, to));
        }

        return source.Equals(target) ? Reinterpret(from, to) : Registers.Between(from, source, to, target);
    }

    private static TypeReference? Integer(TypeSystem types, NativeLayout layout) => layout.Single switch
    {
        Scalar.Int8 => types.Byte,
        Scalar.Int16 => types.UInt16,
        Scalar.Int32 => types.Int32,
        _ => null,
    };

    /// <summary>A callee must not write past the variable that it was given.</summary>
    private static bool Fits(TypeReference variable, TypeReference view) =>
        IsUnmanaged(variable) && IsUnmanaged(view) && !IsNarrowBool(variable, view)
        && !(NativeLayout.InMemory(view)?.Size > NativeLayout.InMemory(variable)?.Size);

    /// <summary>A bool would fill only one byte of a wider variable.</summary>
    private static bool IsNarrowBool(TypeReference variable, TypeReference view) =>
        view.MetadataType == MetadataType.Boolean && NativeLayout.InMemory(variable)?.Size > 1;
}
