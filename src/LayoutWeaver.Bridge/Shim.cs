using LayoutWeaver.Shims;

namespace LayoutWeaver;

/// <summary>
/// Fakes or watches one member, in the current asynchronous flow, until it is disposed. The build finds each
/// <c>Shim.For</c> and weaves its member. Of the shims that match a call, the newest takes it.
/// </summary>
public class Shim : IDisposable
{
    internal Shim(Interception interception) => Interception = interception;

    /// <summary>The calls that have matched so far, the oldest first.</summary>
    public IReadOnlyList<MethodCall> Calls => Interception.Calls();

    internal Interception Interception { get; }

    /// <summary>
    /// Starts a shim of the last member that the lambda uses, for the receiver and arguments that it gives. The member
    /// is not called. Until it is told otherwise, the shim records the calls and lets the real code run.
    /// </summary>
    /// <exception cref="InvalidOperationException">The member is not woven in the files that are running.</exception>
    public static Shim For(Action member) => throw NotWoven();

    /// <inheritdoc cref="For(Action)"/>
    public static Shim<TResult> For<TResult>(Func<TResult> member) => throw NotWoven();

    /// <summary>The same, for every instance: the lambda's parameter stands for any of its type.</summary>
    /// <exception cref="InvalidOperationException">The member is not woven in the files that are running.</exception>
    public static Shim For<TReceiver>(Action<TReceiver> member) => throw NotWoven();

    /// <inheritdoc cref="For{TReceiver}(Action{TReceiver})"/>
    public static Shim<TResult> For<TReceiver, TResult>(Func<TReceiver, TResult> member) => throw NotWoven();

    /// <summary>As a whole argument in the lambda of <c>Shim.For</c>, matches every value of its type.</summary>
    public static ref T Any<T>()
#if NET9_0_OR_GREATER
        where T : allows ref struct
#endif
        => throw Misplaced(nameof(Any));

    /// <summary>As a whole argument in the lambda of <c>Shim.For</c>, matches the values that pass a test.</summary>
    public static ref T Where<T>(Func<T, bool> matches)
#if NET9_0_OR_GREATER
        where T : allows ref struct
#endif
        => throw Misplaced(nameof(Where));

    /// <summary>Has the member return at once. Any result is zero, null or a completed task.</summary>
    public Shim DoesNothing() => Answer(Behaviours.Nothing(Interception.Member));

    /// <summary>Has the member throw, or return a faulted task if it returns a task.</summary>
    public Shim Throws(Exception exception) => Behave(
        Behaviours.Throwing(Interception.Member, exception ?? throw new ArgumentNullException(nameof(exception))));

    /// <summary>
    /// Runs this code in place of the member. It takes the receiver, if any, and the arguments; or nothing. Within it,
    /// the member is the real one.
    /// </summary>
    public Shim Runs(Delegate code) =>
        Behave(Behaviours.Running(Interception.Member, code ?? throw new ArgumentNullException(nameof(code))));

    /// <inheritdoc cref="Runs(Delegate)"/>
    public Shim Runs(Action code) => Runs((Delegate)code);

    /// <inheritdoc cref="Runs(Delegate)"/>
    public Shim Runs<T1>(Action<T1> code) => Runs((Delegate)code);

    /// <inheritdoc cref="Runs(Delegate)"/>
    public Shim Runs<T1, T2>(Action<T1, T2> code) => Runs((Delegate)code);

    /// <inheritdoc cref="Runs(Delegate)"/>
    public Shim Runs<T1, T2, T3>(Action<T1, T2, T3> code) => Runs((Delegate)code);

    /// <inheritdoc cref="Runs(Delegate)"/>
    public Shim Runs<T1, T2, T3, T4>(Action<T1, T2, T3, T4> code) => Runs((Delegate)code);

    /// <summary>Makes it hold in the whole process: for an asynchronous set-up method, or a test server.</summary>
    public Shim Everywhere()
    {
        Interception.HoldEverywhere();
        return this;
    }

    /// <summary>Ends it, in every flow. <see cref="Calls"/> stays.</summary>
    public void Dispose()
    {
        Interception.Dispose();
        GC.SuppressFinalize(this);
    }

    internal Shim Answer(object? result)
    {
        Interception.Answer(result);
        return this;
    }

    internal Shim Behave(Func<MethodCall, object?> behaviour)
    {
        Interception.Behave(behaviour);
        return this;
    }

    private static InvalidOperationException NotWoven() => new(
        "This Shim.For was not woven, so the real code would run. Reference LayoutWeaver.Fody in the project that "
        + "calls it, and leave LayoutWeaverEnabled on.");

    private static InvalidOperationException Misplaced(string name) =>
        new($"Shim.{name} has a meaning only as an argument in the lambda of Shim.For.");
}
