namespace LayoutWeaver.Shims;

/// <summary>What a shim does with a call that matches. Each gives the call's result, or null for the default.</summary>
internal static class Behaviours
{
    public static object? Returning(ShimmedMember member, object? value) =>
        member.Result != typeof(void)
            ? value
            : throw new InvalidOperationException(member.Method.IsConstructor
                ? $"The build must see that a shim of {member} gives another instance. Call Returns on Shim.For itself."
                : $"{member} returns nothing. Use DoesNothing.");

    public static object? Nothing(ShimmedMember member) => !member.IsNew
        ? null
        : throw new InvalidOperationException($"A shim of {member} must give an instance. Use Returns or Runs.");

    // As an async method would, which throws only when it is awaited.
    public static Func<MethodCall, object?> Throwing(ShimmedMember member, Exception exception) =>
        TaskResult.For(member.Result) is { } task ? _ => task.Faulted(exception) : _ => throw exception;

    public static Func<MethodCall, object?> Running(ShimmedMember member, Delegate code)
    {
        var invoker = new Invoker(code);
        var count = invoker.Parameters.Length;
        if (count != 0 && count != member.Operands.Length)
        {
            throw new ArgumentException(
                $"For {member}, Runs takes the receiver, if any, and the arguments; or nothing.", nameof(code));
        }

        var finish = Finisher(member, invoker.Result);
        return call =>
        {
            var values = Enumerable.Range(0, count).Select(position => member.OperandOf(call, position)).ToArray();
            using (RealMembers.Include(member))
            {
                var result = invoker.Invoke(values, call.Addresses);
                foreach (var position in Enumerable.Range(0, count).Where(each => invoker.Parameters[each].IsByRef))
                {
                    member.SetOperand(call, position, values[position]);
                }

                return finish(result);
            }
        };
    }

    /// <summary>Turns what the test's code returns into what the member does.</summary>
    private static Func<object?, object?> Finisher(ShimmedMember member, Type given)
    {
        var task = TaskResult.For(member.Result);
        if (given == typeof(void) && task is null && member.Result != typeof(void))
        {
            throw new ArgumentException($"For {member}, Runs must return {member.Result}.");
        }

        return task is null || member.Result.IsAssignableFrom(given) ? result => result
            : typeof(Task).IsAssignableFrom(given) ? result => task.From((Task)result!)
            : task.Completed;
    }
}
