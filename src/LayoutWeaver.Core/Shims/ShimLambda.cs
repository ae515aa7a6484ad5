using LayoutWeaver.Core.Emit;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Planning;
using Mono.Cecil.Cil;
using Mono.Cecil.Rocks;

namespace LayoutWeaver.Core.Shims;

/// <summary>The lambda of a <c>Shim.For</c>, and the one use of a member that it ends in.</summary>
internal sealed class ShimLambda
{
    // What the compilers put between a lambda's address and the call that takes it: none, or a cache.
    private static readonly string[] Creations = ["Newobj", "Newobj Dup Stsfld", "Newobj Dup Stloc Stfld Ldloc"];

    // What may follow the use: a debug build's return, and the reading or boxing of the result.
    private static readonly Code[] Endings =
        [Code.Nop, Code.Pop, Code.Ret, Code.Stloc, Code.Ldloc, Code.Br, Code.Box, Code.Ldobj];

    private ShimLambda(MethodDefinition method)
    {
        method.Body.SimplifyMacros();
        (Method, Flow) = (method, new ValueFlow(method.Body));
        Use = CallSiteUse.In(method).LastOrDefault(use => !use.IsMethodGroup)
            ?? throw ShimException.NoMember("it uses no method, property or constructor. A field cannot be shimmed");
    }

    public MethodDefinition Method { get; }

    public ValueFlow Flow { get; }

    public CallSiteUse Use { get; }

    public bool IsNew => Use.Instruction.OpCode.Code == Code.Newobj;

    public bool HasReceiver => Use.Callee.HasThis && !IsNew;

    /// <summary>The receiver's type in the source. IL names only the class that declares the member.</summary>
    public TypeReference Receiver =>
        Use.Constrained
        ?? (HasReceiver && Flow.TypeOf(Flow.Stack.ProducerOf(Use.Instruction, 0)) is { } type
            && type is not (GenericParameter or ArrayType) ? type : Use.Callee.DeclaringType);

    /// <exception cref="ShimException">The call's argument is no lambda that ends in one use.</exception>
    public static ShimLambda Of(Instruction call)
    {
        var (codes, address) = (new List<Code>(), call.Previous);
        for (; address is { OpCode.Code: not Code.Ldftn } && codes.Count < 6; address = address.Previous)
        {
            codes.Insert(0, address.OpCode.Code);
        }

        if (!Creations.Contains(string.Join(" ", codes))
            || (address?.Operand as MethodReference)?.TryResolve() is not { } method || !IsLambda(method))
        {
            throw ShimException.NoMember("its argument is no C# or Visual Basic lambda written in its place");
        }

        if (method.CustomAttributes.Any(KnownAttributes.NamesStateMachine))
        {
            throw ShimException.NoMember("its lambda is async. Leave out 'async' and 'await'");
        }

        var lambda = new ShimLambda(method);
        return lambda.FindFault() is { } fault ? throw ShimException.NoMember(fault) : lambda;
    }

    private static bool IsLambda(MethodDefinition method) =>
        method.Name.Contains(">b__") || method.Name.StartsWith("_Lambda$__", StringComparison.Ordinal);

    private string? FindFault()
    {
        var code = Method.Body.Instructions;
        var index = code.IndexOf(Use.Instruction);
        var (before, after) = (code.Take(index).ToList(), code.Skip(index + 1).ToList());
        if (Use.Instruction.IsMatcher() || !after.TrueForAll(IsEnding))
        {
            return "it computes with the member's result";
        }

        if (before.SelectMany(StackFlow.Targets).Intersect(after).Any()
            || before.Exists(each => each.OpCode.Code == Code.Ret))
        {
            return "it has a condition, such as '?.'";
        }

        if (before.Exists(IsOtherStatement))
        {
            return "it has several statements";
        }

        // DateTime.Now.Year would shim Year, for an instant that never comes again.
        var made = HasReceiver ? Flow.OriginOf(Use.Instruction, 0) : null;
        return made is { OpCode.Code: Code.Call or Code.Callvirt, Operand: MethodReference first } && !made.IsMatcher()
            && (Receiver.IsValueType || Receiver.MetadataType == MetadataType.String)
            ? $"it uses both {first.Name} and {Use.Callee.Name}. Stop at the first, or keep its result in a variable"
            : null;

        static bool IsEnding(Instruction each) =>
            Endings.Contains(each.OpCode.Code) || each.OpCode.Name.StartsWith("ldind", StringComparison.Ordinal);
    }

    // A struct's methods may be building an argument, as those of an interpolated string do.
    private bool IsOtherStatement(Instruction instruction) => Flow.Stack.EndsStatement(instruction)
        && (instruction.Operand is MethodReference called
            ? !called.DeclaringType.IsValueType || !called.HasThis
            : instruction.OpCode.Code == Code.Pop && instruction.Previous.Operand is MethodReference);
}
