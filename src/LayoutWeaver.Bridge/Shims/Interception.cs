using LayoutWeaver.Listeners;

namespace LayoutWeaver.Shims;

/// <summary>The working part of one shim, from <c>Shim.For</c> until it is disposed.</summary>
internal sealed class Interception : IDisposable
{
    private readonly CallPattern pattern;
    private readonly Entrance[] entrances;
    private readonly AsyncLocal<object?> flow = new();
    private readonly CallLog calls = new();
    private volatile Func<MethodCall, object?>? behaviour;
    private volatile bool isEverywhere;

    public Interception(CallPattern pattern)
    {
        this.pattern = pattern;
        flow.Value = this;
        entrances = Array.ConvertAll(pattern.Member.Signatures, signature => new Entrance(this, signature));
        Array.ForEach(entrances, Gates.Add);
    }

    public ShimmedMember Member => pattern.Member;

    public MethodCall[] Calls() => calls.ToArray();

    public void Behave(Func<MethodCall, object?> how) => (entrances[0].Standing, behaviour) = (null, how);

    /// <summary>Gives every call one result, or for null the default.</summary>
    public void Answer(object? result) =>
        (behaviour, entrances[0].Standing) = (_ => result, pattern.Standing(result, calls));

    public void HoldEverywhere() => isEverywhere = true;

    public void Dispose()
    {
        Array.ForEach(entrances, Gates.Remove);
        flow.Value = null;
    }

    private Verdict Offer(MethodCall call)
    {
        if (!pattern.Matches(call))
        {
            return Verdict.Declined;
        }

        calls.Add(call);
        if (behaviour is not { } answer)
        {
            return Verdict.Observed;
        }

        call.Result = answer(call);
        return Verdict.Answered;
    }

    private sealed class Entrance(Interception shim, string signature) : Interceptor(signature)
    {
        public override bool IsInForce =>
            (shim.isEverywhere || shim.flow.Value is not null) && !RealMembers.Contains(Signature);

        public override Verdict Offer(MethodCall call) => shim.Offer(call);
    }
}
