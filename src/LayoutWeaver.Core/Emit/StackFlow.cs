using LayoutWeaver.Core.Metadata;
using Mono.Cecil.Cil;

namespace LayoutWeaver.Core.Emit;

/// <summary>The depth of the evaluation stack throughout a method body.</summary>
internal sealed class StackFlow
{
    private readonly Dictionary<Instruction, int> depthBefore = [];

    public StackFlow(MethodBody body)
    {
        foreach (var handler in body.ExceptionHandlers.Where(each =>
            each.CatchType is not null || each.FilterStart is not null))
        {
            depthBefore[handler.HandlerStart] = depthBefore[handler.FilterStart ?? handler.HandlerStart] = 1;
        }

        // ECMA-335 guarantees that one forward pass is enough.
        var depth = 0;
        foreach (var instruction in body.Instructions)
        {
            depth = depthBefore.GetOrAdd(instruction, _ => depth) - Pops(instruction) + Pushes(instruction);
            foreach (var target in Targets(instruction))
            {
                depthBefore.GetOrAdd(target, _ => depth);
            }

            depth = instruction.OpCode.FlowControl is FlowControl.Branch or FlowControl.Return or FlowControl.Throw
                ? 0
                : depth;
        }
    }

    public static IEnumerable<Instruction> Targets(Instruction instruction) =>
        instruction.Operand as Instruction[] ?? (instruction.Operand is Instruction target ? [target] : []);

    public int DepthBefore(Instruction instruction) => depthBefore[instruction];

    /// <summary>Whether an instruction leaves the stack empty, as the end of a statement does.</summary>
    public bool EndsStatement(Instruction instruction) =>
        depthBefore[instruction] - Pops(instruction) + Pushes(instruction) == 0;

    /// <summary>The instruction that pops what <paramref name="load"/> pushed.</summary>
    public Instruction? ConsumerOf(Instruction load)
    {
        var next = load.Next;
        while (next is not null && depthBefore[next] - Pops(next) > depthBefore[load])
        {
            next = next.Next;
        }

        return next;
    }

    /// <summary>
    /// The instruction that pushed one of an instruction's operands, which count from zero. Where paths meet before
    /// it, that of the last path.
    /// </summary>
    public Instruction? ProducerOf(Instruction consumer, int operand)
    {
        var slot = depthBefore[consumer] - Pops(consumer) + operand;
        var previous = consumer.Previous;
        while (previous is not null && depthBefore[previous] - Pops(previous) > slot)
        {
            previous = previous.Previous;
        }

        return previous;
    }

    private static int Pops(Instruction instruction) => instruction.OpCode.StackBehaviourPop switch
    {
        StackBehaviour.Pop0 or StackBehaviour.PopAll => 0,
        StackBehaviour.Varpop => instruction.Operand is IMethodSignature call
            ? call.Parameters.Count
                + (call.HasThis && instruction.OpCode.Code != Code.Newobj ? 1 : 0)
                + (instruction.OpCode.Code == Code.Calli ? 1 : 0)
            : 0,

        // The other names list one word for each value: Popref_popi_popi.
        var behaviour => behaviour.ToString().Split('_').Length,
    };

    private static int Pushes(Instruction instruction) => instruction.OpCode.StackBehaviourPush switch
    {
        StackBehaviour.Push0 => 0,
        StackBehaviour.Push1_push1 => 2,
        StackBehaviour.Varpush => ((IMethodSignature)instruction.Operand).ReturnType.IsVoid() ? 0 : 1,
        _ => 1,
    };
}
