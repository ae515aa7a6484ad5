using System.Reflection;
using System.Runtime.CompilerServices;

namespace LayoutWeaver.Forms.Machine;

/// <summary>The COM apartment that each thread has asked for. There is no COM, so it is only remembered.</summary>
internal static class Apartments
{
    private const int MainThreadId = 1;

    private static readonly ConditionalWeakTable<Thread, object> Asked = [];

    public static ApartmentState Of(Thread thread) =>
        Asked.TryGetValue(thread, out var state) ? (ApartmentState)state
        : thread.ThreadState.HasFlag(ThreadState.Unstarted) ? ApartmentState.Unknown
        : thread.ManagedThreadId == MainThreadId && IsMainSingleThreaded ? ApartmentState.STA
        : ApartmentState.MTA;

    private static bool IsMainSingleThreaded =>
        Assembly.GetEntryAssembly()?.EntryPoint?.IsDefined(typeof(STAThreadAttribute)) ?? false;

    /// <summary>As on Windows, a thread chooses once, before it starts.</summary>
    public static bool TrySet(Thread thread, ApartmentState state)
    {
        if (!thread.ThreadState.HasFlag(ThreadState.Unstarted) && thread != Thread.CurrentThread)
        {
            throw new ThreadStateException("The apartment state of a thread can be set only before it starts.");
        }

        return state == ApartmentState.Unknown || Of(thread) == state
            || (Of(thread) == ApartmentState.Unknown && Asked.TryAdd(thread, state));
    }
}
