using LayoutWeaver.Core.Emit;
using LayoutWeaver.Core.Metadata;
using Mono.Cecil.Cil;

namespace LayoutWeaver.Core.Binding;

/// <summary>How a method of one shape forwards its arguments to another, and takes back the result.</summary>
/// <param name="Caller">The shape of the method that forwards.</param>
/// <param name="Arguments">
/// One for each of the callee's parameters. Any beyond the caller's makes its own value.
/// </param>
/// <param name="Result">For the result.</param>
internal sealed record CallBinding(CallShape Caller, IReadOnlyList<Conversion> Arguments, Conversion Result)
{
    public bool SetsLastError { get; init; }

    public int Cost => Arguments.Sum(argument => argument.Cost) + Result.Cost;

    public static CallBinding Direct(CallShape shape) =>
        new(shape, [.. shape.Parameters.Select(_ => Conversion.Identity)], Conversion.Identity);

    /// <summary>Null when any conversion is.</summary>
    public static CallBinding? From(CallShape caller, IEnumerable<Conversion?> arguments, Conversion? result)
    {
        var all = arguments.ToList();
        return result is null || all.Contains(null) ? null : new CallBinding(caller, [.. all.WhereNotNull()], result);
    }

    /// <summary>Emits the call to a definition, in any module, and the return.</summary>
    public void Emit(IlWriter il, MethodDefinition callee)
    {
        Access.Grant(il.Module, callee);
        EmitCall(il, il.Own(callee));
    }

    /// <summary>Emits the call to a reference that is complete, and the return.</summary>
    public void EmitCall(IlWriter il, MethodReference callee)
    {
        var frame = new CallFrame(il);
        var start = il.Count;
        for (; frame.Position < Arguments.Count; frame.Position++)
        {
            if (frame.Position < Caller.Parameters.Count)
            {
                il.LoadArgument(frame.Position);
            }

            Arguments[frame.Position].Emit?.Invoke(frame);
        }

        if (SetsLastError)
        {
            il.Call(il.Runtime.ClearError()).Call(callee).Call(il.Runtime.CaptureError());
        }
        else
        {
            il.Call(callee);
        }

        frame.AfterCall.ForEach(emit => emit());
        Result.Emit?.Invoke(frame);
        if (frame.Holders.Count > 0)
        {
            ReleaseHolders(frame, il[start]);
        }

        il.Emit(OpCodes.Ret);
    }

    private void ReleaseHolders(CallFrame frame, Instruction tryStart)
    {
        var (il, handler, end) = (frame.Il, IlWriter.Label(), IlWriter.Label());
        var result = Caller.ReturnType.IsVoid() ? null : il.Store(il.Own(Caller.ReturnType));
        il.Emit(OpCodes.Leave, end).Add(handler);
        frame.Holders.ForEach(holder => il.Emit(OpCodes.Ldloca, holder).Call(il.Runtime.Release()));
        il.Emit(OpCodes.Endfinally).Add(end);
        if (result is not null)
        {
            il.Load(result);
        }

        il.Method.Body.ExceptionHandlers.Add(new ExceptionHandler(ExceptionHandlerType.Finally)
        {
            TryStart = tryStart,
            TryEnd = handler,
            HandlerStart = handler,
            HandlerEnd = end,
        });
    }
}
