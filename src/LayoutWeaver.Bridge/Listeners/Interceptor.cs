namespace LayoutWeaver.Listeners;

/// <summary>Sees the calls of exactly one method before the listeners do, and may decline them.</summary>
internal abstract class Interceptor(string signature)
{
    // Interned, as the literal in woven code is, so that comparing the two is quick.
    public string Signature { get; } = string.Intern(signature);

    /// <summary>Whether it holds in the current flow. Asking allocates nothing.</summary>
    public abstract bool IsInForce { get; }

    /// <summary>A quicker way to the verdict <see cref="Verdict.Answered"/>, if it has one.</summary>
    public StandingAnswer? Standing { get; set; }

    public abstract Verdict Offer(MethodCall call);
}

internal enum Verdict
{
    /// <summary>The next interceptor may take it.</summary>
    Declined,

    /// <summary>It goes on as if there were no interceptors.</summary>
    Observed,
    Answered,
}
