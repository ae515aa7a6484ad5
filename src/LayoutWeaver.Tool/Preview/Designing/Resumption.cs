using LayoutWeaver.Core.Metadata;
using Mono.Cecil;
using Mono.Cecil.Cil;
using Mono.Cecil.Rocks;

namespace LayoutWeaver.Tool.Preview.Designing;

/// <summary>Lets a method go on with its next statement after one has thrown, as a designer can.</summary>
internal static class Resumption
{
    /// <summary>
    /// Makes the body <c>again: try { goto next; … } catch (e) { handle(e); goto again; }</c>, where each statement
    /// first notes which is next.
    /// </summary>
    /// <param name="method">One that returns nothing.</param>
    /// <param name="handle">Takes the exception from the stack, and may rethrow it.</param>
    public static void Add(MethodDefinition method, IEnumerable<Instruction> handle)
    {
        var body = method.Body;
        body.SimplifyMacros();
        var next = new VariableDefinition(method.Module.TypeSystem.Int32);
        var (again, end) = (Instruction.Create(OpCodes.Nop), Instruction.Create(OpCodes.Ret));
        List<Instruction> handler = [.. handle, Instruction.Create(OpCodes.Leave, again)];
        List<Instruction> statements = [];
        List<Instruction> code = [];
        var starts = StatementStarts(body);
        foreach (var instruction in body.Instructions)
        {
            if (starts.Contains(instruction))
            {
                statements.Add(Instruction.Create(OpCodes.Ldc_I4, statements.Count + 1));
                code.AddRange(statements[^1], Instruction.Create(OpCodes.Stloc, next));
            }

            if (instruction.OpCode == OpCodes.Ret)
            {
                (instruction.OpCode, instruction.Operand) = (OpCodes.Leave, end);
            }

            code.Add(instruction);
        }

        // After the last statement, the switch has no case.
        Instruction[] dispatch =
        [
            Instruction.Create(OpCodes.Ldloc, next),
            Instruction.Create(OpCodes.Switch, [.. statements]),
            Instruction.Create(OpCodes.Leave, end),
        ];
        body.Variables.Add(next);
        body.InitLocals = true;
        body.Instructions.Clear();
        dispatch.Prepend(again).Concat(code).Concat(handler).Append(end).ForEach(body.Instructions.Add);
        body.ExceptionHandlers.ForEach(inner => inner.HandlerEnd ??= handler[0]);
        body.ExceptionHandlers.Add(new ExceptionHandler(ExceptionHandlerType.Catch)
        {
            CatchType = method.Module.TypeSystem.Object,
            TryStart = dispatch[0],
            TryEnd = handler[0],
            HandlerStart = handler[0],
            HandlerEnd = end,
        });
    }

    /// <summary>Where the stack is empty and no branch passes. A method with a <c>try</c> is one statement.</summary>
    private static HashSet<Instruction> StatementStarts(MethodBody body)
    {
        HashSet<Instruction> starts = [body.Instructions[0]];
        var arrivals = new Dictionary<Instruction, int>();
        var (depth, furthest) = (0, -1);
        foreach (var instruction in body.HasExceptionHandlers ? [] : body.Instructions)
        {
            depth = arrivals.GetValueOrDefault(instruction, depth);
            if (depth == 0 && instruction.Offset > furthest)
            {
                starts.Add(instruction);
            }

            depth += Growth(instruction);
            var targets = instruction.Operand is Instruction one ? [one] : instruction.Operand as Instruction[] ?? [];
            foreach (var target in targets)
            {
                arrivals[target] = depth;
                furthest = Math.Max(furthest, target.Offset);
                starts.RemoveWhere(start => start.Offset >= target.Offset && start != body.Instructions[0]);
            }
        }

        return starts;
    }

    private static int Growth(Instruction instruction)
    {
        var code = instruction.OpCode;
        if (code.FlowControl != FlowControl.Call || instruction.Operand is not IMethodSignature callee)
        {
            return Slots(code.StackBehaviourPush) - Slots(code.StackBehaviourPop);
        }

        return code == OpCodes.Newobj
            ? 1 - callee.Parameters.Count
            : (callee.ReturnType.IsVoid() ? 0 : 1) - callee.Parameters.Count - (callee.HasThis ? 1 : 0)
                - (code == OpCodes.Calli ? 1 : 0);
    }

    // The others are named after their slots: Popref_popi_popi takes three.
    private static int Slots(StackBehaviour behaviour) =>
        behaviour is StackBehaviour.Pop0 or StackBehaviour.Push0 or StackBehaviour.Varpop or StackBehaviour.PopAll
            ? 0
            : behaviour.ToString().Count('_') + 1;
}
