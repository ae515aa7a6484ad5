using LayoutWeaver.Signatures;

namespace LayoutWeaver.Listeners;

/// <summary>The listeners that every thread sees.</summary>
internal static class ProcessListeners
{
    private static readonly object Gate = new();

    // Replaced whole on each change, so that calls read it without a lock.
    private static volatile Registration[] registrations = [];
    private static Func<MethodCall, object?>? defaultListener;

    public static void Set(MethodPattern pattern, Func<MethodCall, object?>? listener)
    {
        lock (Gate)
        {
            var before = registrations;
            var others = before.Where(each => each.Pattern.Key != pattern.Key);
            var all = listener is null ? others : others.Prepend(new Registration(pattern, listener));
            registrations = [.. all.OrderByDescending(each => each.Pattern.NamesOverload)];
            Gates.CountListeners(registrations.Length - before.Length);
        }
    }

    public static void SetDefault(Func<MethodCall, object?>? listener)
    {
        var before = Interlocked.Exchange(ref defaultListener, listener);
        Gates.CountListeners((listener is null ? 0 : 1) - (before is null ? 0 : 1));
    }

    public static Func<MethodCall, object?>? Find(string signature)
    {
        foreach (var registration in registrations)
        {
            if (registration.Pattern.Matches(signature))
            {
                return registration.Listener;
            }
        }

        return Volatile.Read(ref defaultListener);
    }

    private sealed record Registration(MethodPattern Pattern, Func<MethodCall, object?> Listener);
}
