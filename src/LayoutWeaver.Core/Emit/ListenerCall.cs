using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Rules;
using Mono.Cecil.Cil;

namespace LayoutWeaver.Core.Emit;

/// <summary>Emits the code that offers a call to the run-time listeners.</summary>
/// <param name="Source">
/// The overridden method. The method being written takes the same arguments in the same order.
/// </param>
/// <param name="Signature">The name that listeners know it by.</param>
/// <param name="IsNative">Whether it was a native.</param>
internal sealed record ListenerCall(MethodDefinition Source, string Signature, bool IsNative)
{
    /// <summary>Returns the listener's answer if there is a listener, and otherwise falls through.</summary>
    public IlWriter Offer(IlWriter il)
    {
        var (runtime, unheard, noResult) = (il.Runtime, IlWriter.Label(), IlWriter.Label());
        il.Call(runtime.IsListening()).BranchUnless(unheard);
        var call = il.Load(Signature).Load(IsNative ? 1 : 0).Call(runtime.Begin()).Store(runtime.MethodCall);
        il.Load(call).IsNotNull().BranchUnless(unheard);

        il.ClearOutParameters(Source);
        il.Load(call);
        PushInstance(il);
        PushArguments(il);
        il.Call(runtime.Dispatch());
        WriteBack(il, call);
        if (Source.ReturnType.IsVoid())
        {
            il.Emit(OpCodes.Pop);
        }
        else
        {
            il.BranchUnless(noResult);
            ReturnResult(il, call);
        }

        il.Add(noResult).ReturnDefault(Source);
        return il.Add(unheard);
    }

    /// <summary>What follows <see cref="Offer"/>, for the fallbacks that need no original.</summary>
    public void FallBack(IlWriter il, Fallback fallback)
    {
        if (fallback == Fallback.Default)
        {
            il.ClearOutParameters(Source);
            il.ReturnDefault(Source);
        }
        else
        {
            il.Throw($"{Signature} is overridden and has no listener. Register one with OverrideMethod.Listen.");
        }
    }

    private static void PushBoxed(IlWriter il, int position, TypeReference type)
    {
        if (type.Referent().MayBeRefStruct())
        {
            il.Emit(OpCodes.Ldnull);
            return;
        }

        var carrier = il.Carrier(type);
        il.LoadArgument(position);
        if (type.WithoutModifiers().IsByReference)
        {
            il.Emit(OpCodes.Ldobj, carrier);
        }

        if (carrier.IsValueType || carrier.IsGenericParameter)
        {
            il.Emit(OpCodes.Box, carrier);
        }
    }

    private void PushInstance(IlWriter il)
    {
        if (Source.HasThis)
        {
            var self = Source.DeclaringType.SelfInstance();
            PushBoxed(il, 0, self.IsValueType ? new ByReferenceType(self) : self);
        }
        else
        {
            il.Emit(OpCodes.Ldnull);
        }
    }

    private void PushArguments(IlWriter il)
    {
        il.Load(Source.Parameters.Count).Emit(OpCodes.Newarr, il.Types.Object);
        foreach (var parameter in Source.Parameters)
        {
            PushBoxed(il.Emit(OpCodes.Dup).Load(parameter.Index), parameter.Sequence, parameter.ParameterType);
            il.Emit(OpCodes.Stelem_Ref);
        }
    }

    private void WriteBack(IlWriter il, VariableDefinition call)
    {
        foreach (var parameter in Source.Parameters.Where(each => CSharpSpelling.Modifier(each) is "ref " or "out "))
        {
            if (!parameter.ParameterType.Referent().MayBeRefStruct())
            {
                var type = il.Carrier(parameter.ParameterType);
                il.LoadArgument(parameter.Sequence).Load(call).Load(parameter.Index).Call(il.Runtime.Argument(type));
                il.Emit(OpCodes.Stobj, type);
            }
        }
    }

    private void ReturnResult(IlWriter il, VariableDefinition call)
    {
        var (declared, type) = (Source.ReturnType.WithoutModifiers(), il.Carrier(Source.ReturnType));
        il.Load(call);
        if (declared.Referent().MayBeRefStruct())
        {
            il.Call(il.Runtime.UnusableResult()).Emit(OpCodes.Throw);
        }
        else
        {
            il.Call(declared.IsByReference ? il.Runtime.ResultReference(type) : il.Runtime.Result(type))
                .Emit(OpCodes.Ret);
        }
    }
}
