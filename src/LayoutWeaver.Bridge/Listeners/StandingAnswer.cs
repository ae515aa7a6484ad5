using LayoutWeaver.Signatures;

namespace LayoutWeaver.Listeners;

/// <summary>An answer that is the same for every call, and so can be given without making a call object.</summary>
/// <param name="answer">Holds the result, and stands for all the calls.</param>
/// <param name="receiver">What the receiver must pass; null for any.</param>
/// <param name="tests">The same for each argument.</param>
/// <param name="log">Gets the calls that are answered.</param>
internal sealed class StandingAnswer(
    MethodCall answer, Predicate<object?>? receiver, Predicate<object?>?[] tests, CallLog log)
{
    /// <summary>Null if the call does not match.</summary>
    public MethodCall? Take<T>(CallTraits traits, object? instance, in T arguments)
        where T : struct, IPlainArguments
    {
        for (var index = 0; index < tests.Length; index++)
        {
            if (tests[index]?.Invoke(arguments[index]) == false)
            {
                return null;
            }
        }

        if (receiver?.Invoke(instance) == false)
        {
            return null;
        }

        log.Add(answer.Signature, traits, tests.Length, instance, arguments);
        return answer;
    }
}
