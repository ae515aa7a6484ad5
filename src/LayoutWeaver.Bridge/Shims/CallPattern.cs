using LayoutWeaver.Listeners;

namespace LayoutWeaver.Shims;

/// <summary>The calls that a lambda describes.</summary>
internal sealed class CallPattern
{
    private readonly Matcher[] matchers;
    private readonly Func<nint, object>?[] spanCopiers;

    /// <param name="member">The member.</param>
    /// <param name="operands">For its receiver and each argument: a matcher, a value, or a span's address.</param>
    public CallPattern(ShimmedMember member, object?[] operands)
    {
        Member = member;
        spanCopiers = Array.ConvertAll(member.Operands, RefStructs.Copier);

        // A lambda gives no receiver to the constructor that gets one.
        object?[] all = operands.Length < member.Operands.Length ? [Matcher.Anything, .. operands] : operands;
        matchers = [.. all.Select((operand, position) => operand as Matcher ?? MatcherOf(operand, position))];
    }

    public ShimmedMember Member { get; }

    public bool Matches(MethodCall call)
    {
        if (!Member.IsCalledBy(call))
        {
            return false;
        }

        for (var position = 0; position < matchers.Length; position++)
        {
            var address = call.Addresses?[position] ?? 0;
            if (address != 0 && spanCopiers[position] is { } copy)
            {
                Member.SetOperand(call, position, copy(address));
            }

            using var real = matchers[position].IsPredicate ? RealMembers.Include(Member) : null;
            if (!matchers[position].Matches(Member.OperandOf(call, position), address))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Null where matching takes more than comparing the receiver and the arguments.</summary>
    public StandingAnswer? Standing(object? result, CallLog log)
    {
        if (Member.Signatures is not [var signature] || Member.Method.IsConstructor || Member.Method.IsGenericMethod
            || Array.Exists(matchers, matcher => matcher.IsPredicate))
        {
            return null;
        }

        var tests = matchers.Zip(Member.Operands, (matcher, declared) => matcher.TestOf(declared)).ToArray();
        Predicate<object?>?[] arguments = [.. tests.Skip(Member.HasReceiver ? 1 : 0)];
        var answer = new MethodCall(signature, traits: default, listener: null) { Result = result };
        return new StandingAnswer(answer, Member.HasReceiver ? tests[0] : null, arguments, log);
    }

    private Matcher MatcherOf(object? operand, int position)
    {
        if (Member.Operands[position].IsRefStruct())
        {
            return spanCopiers[position] is { } copy
                ? Matcher.Value(copy((nint)operand!))
                : throw new NotSupportedException($"A shim of {Member} can compare a span only on .NET 8 or later.");
        }

        if (position > 0 || !Member.HasReceiver)
        {
            return Matcher.Value(operand);
        }

        var receiver = operand ?? throw new InvalidOperationException(
            $"The receiver of {Member} is null. For every instance, take it as the lambda's parameter.");

        // A mock, say, whose class the build has not seen.
        return Member.Method.IsAbstract && !Member.Sites[0].IsUse && Member.SiteFor(receiver.GetType()) is null
            ? throw new InvalidOperationException(
                $"The implementation of {Member.Method.Name} in {receiver.GetType()} is not woven, so it would run.")
            : Matcher.Instance(receiver);
    }
}
