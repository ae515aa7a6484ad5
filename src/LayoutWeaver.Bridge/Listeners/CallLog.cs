using LayoutWeaver.Signatures;

namespace LayoutWeaver.Listeners;

/// <summary>The calls that a shim has seen, in order. Plain ones stay unboxed until someone asks for them.</summary>
internal sealed class CallLog
{
    private readonly List<MethodCall> calls = [];
    private Backlog? backlog;

    // A monitor would cost as much as all the rest of a plain call.
    private SpinLock turn = new(enableThreadOwnerTracking: false);

    public void Add(MethodCall call)
    {
        using var _ = new Turn(this);
        Settle();
        calls.Add(call);
    }

    /// <summary>Adds a plain call. All those of one log are of one method.</summary>
    public void Add<T>(string signature, CallTraits traits, int count, object? instance, in T arguments)
        where T : struct, IPlainArguments
    {
        using var _ = new Turn(this);
        if (backlog is not Backlog<T> waiting)
        {
            Settle();
            backlog = waiting = new Backlog<T>(signature, traits, count);
        }

        waiting.Entries.Add((instance, arguments));
    }

    public MethodCall[] ToArray()
    {
        using var _ = new Turn(this);
        Settle();
        return [.. calls];
    }

    private void Settle()
    {
        backlog?.AddTo(calls);
        backlog = null;
    }

    private readonly ref struct Turn
    {
        private readonly CallLog log;

        public Turn(CallLog log)
        {
            var isTaken = false;
            (this.log = log).turn.Enter(ref isTaken);
        }

        public void Dispose() => log.turn.Exit(useMemoryBarrier: false);
    }

    private abstract class Backlog
    {
        public abstract void AddTo(List<MethodCall> calls);
    }

    private sealed class Backlog<T>(string signature, CallTraits traits, int count) : Backlog
        where T : struct, IPlainArguments
    {
        public List<(object? Instance, T Arguments)> Entries { get; } = [];

        public override void AddTo(List<MethodCall> calls) => calls.AddRange(Entries.Select(entry =>
            new MethodCall(signature, traits, listener: null)
            {
                Instance = entry.Instance,
                Arguments = PlainArguments.Box(entry.Arguments, count),
            }));
    }
}
