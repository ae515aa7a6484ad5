using LayoutWeaver.Core.Emit;
using LayoutWeaver.Core.Metadata;
using Mono.Cecil.Cil;
using Mono.Cecil.Rocks;

namespace LayoutWeaver.Core.Shims;

/// <summary>Has a shim's lambda report its member and operands, in place of using the member.</summary>
internal static class LambdaRewrite
{
    /// <summary>Returns the instruction that loads where the member is woven, which is known only later.</summary>
    public static Instruction Apply(FoundShim shim)
    {
        var (host, use) = (shim.Lambda.Method, shim.Lambda.Use);
        var (il, sites) = (new IlWriter(host), Instruction.Create(OpCodes.Ldstr, ""));
        var predicates = shim.Operands.Select(operand => TakeMatcher(host, operand.Origin)).ToList();
        var values = il.StoreAll(shim.Operands.Select(operand => operand.Type));

        il.Add(sites).LoadHandles(use.Callee);
        il.LoadObjects([.. Enumerable.Range(0, values.Count)], (int position) =>
            _ = shim.Operands[position].AnyOf is { } type ? il.LoadType(type).Call(il.Runtime.CaptureAny())
                : predicates[position] is { } predicate ? il.Load(predicate).Call(il.Runtime.CaptureWhere())
                : PushValue(il, values[position]));
        il.Call(il.Runtime.CaptureMember());
        PushNothing(il, shim.Lambda.IsNew ? use.Callee.DeclaringType : use.Callee.Closed(use.Callee.ReturnType));

        if (use.Instruction.Previous?.OpCode.Code is Code.Constrained or Code.Tail)
        {
            use.Instruction.Previous.Erase();
        }

        il.Replace(use.Instruction);
        host.Body.InitLocals = true;
        host.Body.OptimizeMacros();
        return sites;
    }

    /// <summary>Points the call of <c>Shim.For</c>, which only throws, at the method that trusts the lambda.</summary>
    public static void Trust(Instruction call, ModuleDefinition module)
    {
        var callee = (MethodReference)call.Operand;
        call.Operand = callee.GetElementMethod().CopyOnto(new BridgeRuntime(module).Capturing, type => type)
            .Instantiate((callee as GenericInstanceMethod)?.GenericArguments ?? []);
    }

    /// <summary>Puts a zero in the place of <c>Any</c> or <c>Where</c>. Returns the local with the predicate.</summary>
    private static VariableDefinition? TakeMatcher(MethodDefinition host, Instruction? origin)
    {
        if (origin?.Operand is not MethodReference matcher)
        {
            return null;
        }

        var il = new IlWriter(host);
        var predicate = matcher.HasParameters ? il.Store(matcher.Closed(matcher.Parameters[0].ParameterType)) : null;
        PushNothing(il, matcher.Closed(matcher.ReturnType));
        il.Replace(origin);
        return predicate;
    }

    private static void PushNothing(IlWriter il, TypeReference type)
    {
        if (!type.IsVoid())
        {
            il.Emit(type.IsByReference ? OpCodes.Ldloca : OpCodes.Ldloc, il.Local(type.Referent()));
        }
    }

    /// <summary>Pushes it boxed; for a span, its address.</summary>
    private static IlWriter PushValue(IlWriter il, VariableDefinition value)
    {
        var (type, isAddress) = (value.VariableType.Referent(), value.VariableType.IsByReference);
        if (type.MayBeRefStruct())
        {
            return il.Emit(isAddress ? OpCodes.Ldloc : OpCodes.Ldloca, value).Emit(OpCodes.Conv_U).Box(il.Types.IntPtr);
        }

        var carrier = type.IsAnyPointer() ? il.Types.IntPtr : type;
        return (isAddress ? il.Load(value).Emit(OpCodes.Ldobj, carrier) : il.Load(value)).Emit(OpCodes.Box, carrier);
    }
}
