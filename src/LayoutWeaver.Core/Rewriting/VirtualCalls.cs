using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Records;
using Mono.Cecil.Cil;
using Mono.Cecil.Rocks;

namespace LayoutWeaver.Core.Rewriting;

/// <summary>Turns the direct calls and method groups of methods that have become virtual into virtual ones.</summary>
internal sealed class VirtualCalls(HashSet<MethodDefinition> opened)
{
    private readonly HashSet<string> names = [.. opened.Select(method => method.Name)];

    /// <summary>Returns one change for each caller that it rewrote.</summary>
    public List<Change> RewriteIn(ModuleDefinition module)
    {
        var changes = new List<Change>();
        foreach (var caller in module.GetTypes().SelectMany(type => type.Methods).Where(MethodFacts.HasIl))
        {
            var direct = caller.Body.Instructions.Where(each => IsDirectUse(each, caller)).ToList();
            if (direct.Count > 0)
            {
                caller.Body.SimplifyMacros();
                direct.ForEach(use => Rewrite(use, caller.Body));
                caller.Body.OptimizeMacros();
                changes.Add(new Change(ChangeKind.Virtualized, $"the calls in {caller.Signature()}"));
            }
        }

        return changes;
    }

    private static void Rewrite(Instruction use, MethodBody body)
    {
        if (use.OpCode.Code == Code.Call)
        {
            use.OpCode = OpCodes.Callvirt;
            return;
        }

        body.GetILProcessor().InsertAfter(use, Instruction.Create(OpCodes.Ldvirtftn, (MethodReference)use.Operand));
        (use.OpCode, use.Operand) = (OpCodes.Dup, null);
    }

    // In a class that overrides the method, a direct call is a base call, and must stay one.
    private static bool IsOverriddenAround(MethodDefinition method, MethodDefinition caller) =>
        caller.DeclaringType.SelfAndEnclosing().SelectMany(type => type.Methods)
            .Any(each => each.Name == method.Name && each.OverriddenMethods().Contains(method));

    private bool IsDirectUse(Instruction instruction, MethodDefinition caller) =>
        instruction is { OpCode.Code: Code.Call or Code.Ldftn, Operand: MethodReference { HasThis: true } callee }
        && names.Contains(callee.Name)
        && callee.TryResolve() is { } method
        && opened.Contains(method)
        && !IsOverriddenAround(method, caller);
}
