using LayoutWeaver.Shims;

namespace LayoutWeaver;

/// <summary>A shim of a member that has a result.</summary>
public sealed class Shim<TResult> : Shim
{
    internal Shim(Interception interception)
        : base(interception)
    {
    }

    /// <summary>Has the member return this value.</summary>
    public Shim<TResult> Returns(TResult value) =>
        (Shim<TResult>)Answer(Behaviours.Returning(Interception.Member, value));

    /// <inheritdoc cref="Shim.Runs(Delegate)"/>
    public new Shim<TResult> Runs(Delegate code) => (Shim<TResult>)base.Runs(code);

    /// <inheritdoc cref="Shim.Runs(Delegate)"/>
    public Shim<TResult> Runs(Func<TResult> code) => Runs((Delegate)code);

    /// <inheritdoc cref="Shim.Runs(Delegate)"/>
    public Shim<TResult> Runs<T1>(Func<T1, TResult> code) => Runs((Delegate)code);

    /// <inheritdoc cref="Shim.Runs(Delegate)"/>
    public Shim<TResult> Runs<T1, T2>(Func<T1, T2, TResult> code) => Runs((Delegate)code);

    /// <inheritdoc cref="Shim.Runs(Delegate)"/>
    public Shim<TResult> Runs<T1, T2, T3>(Func<T1, T2, T3, TResult> code) => Runs((Delegate)code);

    /// <inheritdoc cref="Shim.Runs(Delegate)"/>
    public Shim<TResult> Runs<T1, T2, T3, T4>(Func<T1, T2, T3, T4, TResult> code) => Runs((Delegate)code);

    /// <inheritdoc cref="Shim.Everywhere"/>
    public new Shim<TResult> Everywhere() => (Shim<TResult>)base.Everywhere();
}
