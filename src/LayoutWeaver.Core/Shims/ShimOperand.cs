using LayoutWeaver.Core.Metadata;
using Mono.Cecil.Cil;

namespace LayoutWeaver.Core.Shims;

/// <summary>The receiver or one argument in a shim's lambda, and how calls are matched against it.</summary>
/// <param name="Type">Its type on the stack.</param>
/// <param name="Origin">The <c>Any</c>, <c>Where</c> or lambda's parameter that it is; null for a value.</param>
/// <param name="AnyOf">The type whose every value matches; null for a value and for <c>Where</c>.</param>
internal sealed record ShimOperand(TypeReference Type, Instruction? Origin, TypeReference? AnyOf)
{
    /// <exception cref="ShimException">A matcher is not a whole operand, or a value cannot be compared.</exception>
    public static List<ShimOperand> AllOf(ShimLambda lambda, MethodDefinition member)
    {
        var (callee, receiver) = (lambda.Use.Callee, lambda.Use.Constrained ?? lambda.Use.Callee.DeclaringType);
        var byAddress = lambda.Use.Constrained is not null || member.DeclaringType.IsValueType;
        List<(TypeReference Type, bool IsOut)> declared =
        [
            .. lambda.HasReceiver ? new[] { (byAddress ? new ByReferenceType(receiver) : receiver, false) } : [],
            .. callee.Parameters.Select(each =>
                (callee.Closed(each.ParameterType), CSharpSpelling.Modifier(member.Parameters[each.Index]) == "out ")),
        ];
        var operands = declared.Select((each, position) => Read(lambda, position, each.Type, each.IsOut)).ToList();
        if (lambda.Method.Body.Instructions.Where(each => IsWildcard(each, lambda))
            .Except(operands.Select(each => each.Origin)).Any())
        {
            throw new ShimException(
                DiagnosticCode.ShimNamesNoMember,
                "Shim.Any, Shim.Where and the lambda's parameter must each be a whole argument, or the receiver. "
                    + "To match a part of an argument, write Shim.Where for all of it.");
        }

        return operands;
    }

    private static ShimOperand Read(ShimLambda lambda, int position, TypeReference type, bool isOut)
    {
        var anything = lambda.Method.Module.TypeSystem.Object;
        var (origin, isConverted) = (lambda.Flow.OriginOf(lambda.Use.Instruction, position), false);
        for (; origin is not null && PassesOn(origin); origin = lambda.Flow.OriginOf(origin, 0))
        {
            isConverted |= origin.OpCode.Name.StartsWith("conv", StringComparison.Ordinal);
        }

        if (origin is null || !IsWildcard(origin, lambda))
        {
            return isOut ? new ShimOperand(type, null, anything)
                : IsSpan(type.Referent()) || !type.Referent().MayBeRefStruct() ? new ShimOperand(type, null, null)
                : throw ShimException.Unshimmable(
                    lambda.Use.Callee.Signature(), $"a {type.Referent().Name} cannot be compared. Write Shim.Any");
        }

        // IL widens the small integers without an instruction.
        var given = lambda.Flow.TypeOf(origin)!;
        isConverted |= given.IsValueType && type.Referent().IsPrimitive && !given.SameAs(type.Referent());
        if (origin.ShimCall() != "Where")
        {
            return new ShimOperand(type, origin, isConverted || isOut ? anything : given);
        }

        return !isConverted ? new ShimOperand(type, origin, null) : throw new ShimException(
            DiagnosticCode.ShimNamesNoMember,
            $"Shim.Where tests another type than the parameter has. Write Shim.Where<{CSharpSpelling.Type(type)}>.");
    }

    private static bool IsWildcard(Instruction instruction, ShimLambda lambda) =>
        instruction.IsMatcher()
        || (instruction.Operand is ParameterDefinition parameter && lambda.Method.Parameters.Contains(parameter));

    private static bool IsSpan(TypeReference type) =>
        type.GetElementType() is { Namespace: "System", Name: "Span`1" or "ReadOnlySpan`1" } && type.IsGenericInstance;

    /// <summary>Whether an instruction only gives its operand another form.</summary>
    private static bool PassesOn(Instruction instruction) => instruction.Operand switch
    {
        MethodReference { Name: ".ctor", Parameters.Count: 1 } made =>
            made.Owner().Is("System", "Nullable`1") || IsSpan(made.DeclaringType),
        MethodReference { Name: "op_Implicit" or "AsSpan", Parameters.Count: 1 } called => IsSpan(called.ReturnType),
        _ => instruction.OpCode.Code is Code.Ldobj or Code.Box or Code.Castclass or Code.Unbox_Any
            || instruction.OpCode.Name.Split('.')[0] is "ldind" or "conv",
    };
}
