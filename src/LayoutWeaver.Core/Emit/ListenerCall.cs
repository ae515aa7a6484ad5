using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Rules;
using LayoutWeaver.Signatures;
using Mono.Cecil.Cil;

namespace LayoutWeaver.Core.Emit;

/// <summary>Emits the code that offers a call to the run-time listeners and shims.</summary>
/// <param name="Source">
/// The overridden or redirected method. The method being written takes the same arguments in the same order.
/// </param>
/// <param name="Signature">The name that listeners know it by.</param>
/// <param name="Traits">What they are told of it.</param>
internal sealed record ListenerCall(MethodDefinition Source, string Signature, CallTraits Traits)
{
    private const int MostPlainArguments = 4;

    /// <summary>A redirected <c>new</c>, which has a result where a constructor has a receiver.</summary>
    private bool IsNew => Source.IsConstructor && Traits.HasFlag(CallTraits.Use);

    private TypeReference Self => Source.DeclaringType.SelfInstance();

    private TypeReference Result => IsNew ? Self : Source.ReturnType;

    private Operand? Receiver =>
        Source.HasThis && !IsNew ? new Operand(0, Self.IsValueType ? new ByReferenceType(Self) : Self, "") : null;

    private List<Operand> Arguments =>
    [
        .. Source.Parameters.Select(each => new Operand(
            each.Index + (Source.HasThis && !IsNew ? 1 : 0), each.ParameterType, CSharpSpelling.Modifier(each))),
    ];

    /// <summary>Whether a method has such code already.</summary>
    public static bool IsIn(MethodDefinition method) => method.CalledMethods().Any(BridgeRuntime.IsOffer);

    /// <summary>Returns the answer if there is one, and otherwise falls through.</summary>
    public IlWriter Offer(IlWriter il)
    {
        var (gate, arguments, unheard) = (Gate.Of(Signature), Arguments, IlWriter.Label());
        var isPlain = Source.AllGenericParameters().Count == 0 && arguments.Count <= MostPlainArguments
            && !arguments.Concat(Receiver.OrNone()).Any(each => each.IsByReference || each.IsRefStruct);
        il.Load(gate).Call(il.Runtime.IsOpen()).BranchUnless(unheard);
        var call = isPlain ? OfferUnboxed(il, gate, arguments, unheard) : OfferBoxed(il, gate, arguments, unheard);
        ReturnResult(il, call);
        return il.Add(unheard);
    }

    /// <summary>What follows <see cref="Offer"/>, for the fallbacks that need no original.</summary>
    public void FallBack(IlWriter il, Fallback fallback)
    {
        if (fallback == Fallback.Default)
        {
            Arguments.Where(each => each.IsOut).ForEach(each => each.Clear(il));
            il.ReturnDefault(Result);
        }
        else
        {
            il.Throw($"{Signature} is overridden and has no listener. Register one with OverrideMethod.Listen.");
        }
    }

    private static void LocateRefStructs(IlWriter il, VariableDefinition call, List<Operand> operands)
    {
        foreach (var operand in operands.Where(each => each.IsRefStruct))
        {
            if (operand.IsOut)
            {
                operand.Clear(il);
            }

            operand.PushAddress(il.Load(call).Load(operand.Position).Load(operands.Count)).Call(il.Runtime.Locate());
        }
    }

    // Making a method's handle takes longer than all the rest of a shim's work, so both ways avoid it if they can.
    private VariableDefinition OfferUnboxed(IlWriter il, int gate, List<Operand> arguments, Instruction unheard)
    {
        var (unneeded, described) = (IlWriter.Label(), IlWriter.Label());
        il.Load(Signature).Call(il.Runtime.IsHeard()).BranchUnless(unneeded);
        il.Emit(OpCodes.Ldtoken, il.Own(Source)).Emit(OpCodes.Br, described);
        il.Add(unneeded).LoadDefault(il.Module.CoreStruct(nameof(RuntimeMethodHandle)));
        il.Add(described).Load(Signature).Load(gate).Load((int)Traits);
        (Receiver is null ? il.Emit(OpCodes.Ldnull) : il.LoadArgument(0)).Load(arguments.Count);
        var types = arguments.ConvertAll(each => il.Carrier(each.Type) is { IsValueType: true } type
            ? type
            : il.Types.Object);
        arguments.ForEach(each => il.LoadArgument(each.Position));
        for (; types.Count < MostPlainArguments; il.Load(0))
        {
            types.Add(il.Types.Byte);
        }

        var call = il.Call(il.Runtime.Hear(types)).Store(il.Runtime.MethodCall);
        il.Load(call).IsNotNull().BranchUnless(unheard);
        return call;
    }

    private VariableDefinition OfferBoxed(IlWriter il, int gate, List<Operand> arguments, Instruction unheard)
    {
        var (runtime, unneeded) = (il.Runtime, IlWriter.Label());
        var traits = Traits | (Source.HasGenericParameters ? CallTraits.GenericMethod : CallTraits.None);
        var call = il.Load(Signature).Load(gate).Load((int)traits).Call(runtime.Offer()).Store(runtime.MethodCall);
        il.Load(call).IsNotNull().BranchUnless(unheard);
        if (Source.AllGenericParameters().Count == 0)
        {
            il.Load(call).Call(runtime.HasListener()).BranchUnless(unneeded);
        }

        il.Load(call).LoadHandles(il.Own(Source)).Call(runtime.Describe()).Add(unneeded);
        LocateRefStructs(il, call, [.. Receiver.OrNone(), .. arguments]);
        il.Load(call).Load(gate);
        _ = Receiver?.PushBoxed(il) ?? il.Emit(OpCodes.Ldnull);
        il.LoadObjects(arguments, argument => argument.PushBoxed(il)).Call(runtime.Answer()).BranchUnless(unheard);
        WriteBack(il, call, arguments);
        return call;
    }

    private void WriteBack(IlWriter il, VariableDefinition call, List<Operand> arguments)
    {
        if (Receiver is { IsRefStruct: false, Type.IsByReference: true } && Source.MayChangeStruct())
        {
            il.Load(call).LoadArgument(0).Call(il.Runtime.Receiver(il.Own(Self)));
        }

        foreach (var argument in arguments.Where(each => each is { IsWritten: true, IsRefStruct: false }))
        {
            var type = il.Carrier(argument.Type);
            il.LoadArgument(argument.Position).Load(call).Load(arguments.IndexOf(argument));
            il.Call(il.Runtime.Argument(type)).Emit(OpCodes.Stobj, type);
        }
    }

    private void ReturnResult(IlWriter il, VariableDefinition call)
    {
        var (declared, type, noResult) = (Result.WithoutModifiers(), il.Carrier(Result), IlWriter.Label());
        if (!declared.IsVoid())
        {
            il.Load(call).Call(il.Runtime.HasResult()).BranchUnless(noResult).Load(call);
            _ = declared.Referent().MayBeRefStruct() ? il.Call(il.Runtime.UnusableResult()).Emit(OpCodes.Throw)
                : declared.IsByReference ? il.Call(il.Runtime.ResultReference(type)).Emit(OpCodes.Ret)
                : il.Call(il.Runtime.Result(type)).Emit(OpCodes.Ret);
        }

        il.Add(noResult).ReturnDefault(Result);
    }
}
