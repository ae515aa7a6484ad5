using LayoutWeaver.Core.Metadata;
using Mono.Cecil.Cil;

namespace LayoutWeaver.Core.Binding.Native;

/// <summary>Turns what a native function would return into the result of an import, as the runtime does.</summary>
internal sealed class ResultMarshaller(ImportMarshalling marshalling, MethodReturnType result)
{
    private readonly TypeReference type = result.ReturnType.WithoutModifiers();

    /// <summary>The type that the native function returns.</summary>
    public TypeReference NativeType =>
        marshalling.IntegerFor(type, result) ?? (marshalling.IsBlittable(type) ? type : marshalling.Types.IntPtr);

    /// <summary>Null when a value of type <paramref name="returned"/> cannot become the result.</summary>
    public Conversion? From(TypeReference returned)
    {
        if (returned.WithoutModifiers().IsByReference)
        {
            return null;
        }

        // A caller that reads a result where there is none gets whatever the register held.
        if (returned.IsVoid())
        {
            return type.IsVoid() ? Conversion.Identity
                : type.IsValueType ? new Conversion(Conversion.Loose, frame => frame.Il.Load(0))
                    .Then(From(marshalling.Types.Int32))
                : null;
        }

        if (type.IsVoid())
        {
            // A caller may ignore what a C function returns.
            return NativeLayout.InMemory(returned)?.Single is null ? null : Conversion.By(il => il.Emit(OpCodes.Pop));
        }

        var toNative = returned.IsSafeHandle()
            ? Conversion.By(il => il.Call(il.Runtime.Disown()))
                .Then(RawConversions.Between(marshalling.Types.IntPtr, NativeType))
            : RawConversions.Between(returned, NativeType);
        return toNative?.Then(FromNative());
    }

    private Conversion? FromNative() => type switch
    {
        _ when marshalling.IsBlittable(type) || type.MetadataType == MetadataType.Char => Conversion.Identity,
        { MetadataType: MetadataType.Boolean } => Conversion.By(il => il.IsNotZero()),
        { MetadataType: MetadataType.String } when marshalling.EncodingOf(result) is { } encoding =>
            Conversion.By(il => il.Load((int)encoding).Call(il.Runtime.TakeText())),
        TypeSpecification => null,
        _ when type.IsConstructibleHandle() => Conversion.By(il => il.Call(il.Runtime.Own(il.Own(type)))),
        _ when type.TryResolve()?.IsDelegate() == true =>
            Conversion.By(il => il.Call(il.Runtime.ToDelegate(il.Own(type)))),
        _ => null,
    };
}
