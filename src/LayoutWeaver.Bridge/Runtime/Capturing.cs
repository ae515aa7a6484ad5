using System.ComponentModel;
using System.Diagnostics;
using System.Reflection;
using LayoutWeaver.Shims;
using LayoutWeaver.Signatures;

namespace LayoutWeaver.Runtime;

/// <summary>
/// What a woven <c>Shim.For</c> calls. Its lambda has been rewritten to report its member rather than use it. Not for
/// use from source.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[DebuggerStepThrough]
public static class Capturing
{
    [ThreadStatic]
    private static CallPattern? reported;

    /// <summary>Stands for <see cref="Shim.For(Action)"/>.</summary>
    public static Shim For(Action member) => new(Start(member, member));

    /// <summary>Stands for <see cref="Shim.For{TResult}(Func{TResult})"/>.</summary>
    public static Shim<TResult> For<TResult>(Func<TResult> member) => new(Start(member, () => member()));

    /// <summary>Stands for <see cref="Shim.For{TReceiver}(Action{TReceiver})"/>.</summary>
    public static Shim For<TReceiver>(Action<TReceiver> member) => new(Start(member, () => member(default!)));

    /// <summary>Stands for <see cref="Shim.For{TReceiver, TResult}(Func{TReceiver, TResult})"/>.</summary>
    public static Shim<TResult> For<TReceiver, TResult>(Func<TReceiver, TResult> member) =>
        new(Start(member, () => member(default!)));

    /// <summary>The operand that matches every value of a type.</summary>
    public static object Any(Type type) => Matcher.Any(type);

    /// <summary>The operand that matches by a predicate.</summary>
    public static object Where(Delegate predicate) => Matcher.Where(predicate);

    /// <summary>Reports the lambda's member, where it is woven, and its receiver and arguments.</summary>
    public static void Member(string sites, RuntimeMethodHandle method, RuntimeTypeHandle type, object?[] operands) =>
        reported = new CallPattern(
            new ShimmedMember(MethodBase.GetMethodFromHandle(method, type)!, ShimSite.Parse(sites)), operands);

    private static Interception Start(Delegate lambda, Action run)
    {
        run();
        (var pattern, reported) = (reported!, null);
        WeaveCheck.Require(pattern.Member.Sites, lambda.Method.Module.Assembly);
        return new Interception(pattern);
    }
}
