using LayoutWeaver.Signatures;

namespace LayoutWeaver.Listeners;

/// <summary>One entry in an async flow's stack of listeners.</summary>
internal sealed class FlowListener : IDisposable
{
    private static readonly AsyncLocal<FlowListener?> Innermost = new();

    private readonly MethodPattern pattern;
    private readonly FlowListener? outer;
    private Func<MethodCall, object?>? listener;

    private FlowListener(MethodPattern pattern, Func<MethodCall, object?> listener, FlowListener? outer) =>
        (this.pattern, this.listener, this.outer) = (pattern, listener, outer);

    public static IDisposable Push(MethodPattern pattern, Func<MethodCall, object?> listener)
    {
        Gates.CountListeners(1);
        return Innermost.Value = new FlowListener(pattern, listener, InnermostLive());
    }

    public static Func<MethodCall, object?>? Find(string signature)
    {
        for (var entry = Innermost.Value; entry is not null; entry = entry.outer)
        {
            if (entry.listener is { } live && entry.pattern.Matches(signature))
            {
                return live;
            }
        }

        return null;
    }

    /// <summary>Works in any order and from any flow: tasks that captured this entry stop seeing it too.</summary>
    public void Dispose()
    {
        if (Interlocked.Exchange(ref listener, null) is not null)
        {
            Gates.CountListeners(-1);
            Innermost.Value = InnermostLive();
        }
    }

    private static FlowListener? InnermostLive()
    {
        var entry = Innermost.Value;
        while (entry is { listener: null })
        {
            entry = entry.outer;
        }

        return entry;
    }
}
