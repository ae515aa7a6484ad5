using LayoutWeaver.Core.Metadata;
using Mono.Cecil.Cil;

namespace LayoutWeaver.Core.Binding.Native;

/// <summary>Binds a P/Invoke and a method of a bridge by what would cross to native code.</summary>
internal static class NativeBinder
{
    /// <summary>From an import to its delegate. A parameter may keep its declared type, which costs least.</summary>
    public static CallBinding? BindDelegate(MethodDefinition import, CallShape target)
    {
        var (shape, marshalling) = (CallShape.Of(import), new ImportMarshalling(import, target.Method.TakesUtf16()));
        var arguments = import.Parameters.Zip(target.Parameters, (parameter, to) =>
            ManagedConversions.Assign(parameter.ParameterType.WithoutModifiers(), to)
            ?? new ArgumentMarshaller(marshalling, parameter).To(to));
        var result = new ResultMarshaller(marshalling, import.MethodReturnType);

        // With PreserveSig = false, the function returns an HRESULT, and its result through one more parameter.
        var checkResult = RawConversions.Between(target.ReturnType, marshalling.Types.Int32)
            ?.Then(Conversion.By(il => il.Call(il.Runtime.ThrowIfFailed())));
        return (target.Parameters.Count - shape.Parameters.Count) switch
        {
            _ when target.Generics.Count > 0 => null,
            0 when ManagedConversions.Assign(target.ReturnType, shape.ReturnType) is { } declared =>
                CallBinding.From(shape, arguments, declared),
            0 when import.IsPreserveSig => CallBinding.From(shape, arguments, result.From(target.ReturnType)),

            // The caller clears the stack, so a function never notices arguments that it does not take.
            < 0 when import.IsPreserveSig => CallBinding.From(
                shape, arguments, new Conversion(Conversion.Loose).Then(result.From(target.ReturnType))),
            0 when shape.ReturnType.IsVoid() => CallBinding.From(shape, arguments, checkResult),
            1 when !import.IsPreserveSig && !shape.ReturnType.IsVoid() => CallBinding.From(
                shape,
                arguments.Append(PassResultSlot(result.NativeType, target.Parameters[shape.Parameters.Count])),
                checkResult?.Then(new(0, frame => frame.Il.Load(frame.ResultSlot!)))
                    ?.Then(result.From(result.NativeType))),
            _ => null,
        };
    }

    /// <summary>From an <c>[Original]</c> declaration to the P/Invoke, which then does its own marshalling.</summary>
    public static CallBinding? BindOriginal(CallShape declared, CallShape import) =>
        declared.Parameters.Count != import.Parameters.Count || declared.Generics.Count > 0 ? null : CallBinding.From(
            declared,
            declared.Parameters.Zip(import.Parameters, RawConversions.Between),
            RawConversions.Between(import.ReturnType, declared.ReturnType));

    private static Conversion? PassResultSlot(TypeReference slotType, TypeReference parameterType) =>
        new Conversion(0, frame =>
        {
            frame.ResultSlot = frame.Il.Local(frame.Il.Own(slotType));
            frame.Il.Emit(OpCodes.Ldloca, frame.ResultSlot);
        }).Then(RawConversions.Between(new ByReferenceType(slotType), parameterType));
}
