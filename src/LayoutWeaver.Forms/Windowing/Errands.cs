using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace LayoutWeaver.Forms.Windowing;

/// <summary>
/// Work that is posted to a thread, such as what follows an <c>await</c> in a handler. A plain async test leaves its
/// thread at its own first <c>await</c>, and would wait for ever for that work, which then runs elsewhere.
/// </summary>
internal sealed class Errands(UiThread thread)
{
    /// <summary>Test frameworks leave a flow for a moment between a set-up method and its test.</summary>
    private const int GraceMilliseconds = 100;

    private static readonly DelegateManager<Action> Posted = new();

    // The runtime reports each time that a thread enters or leaves a flow which has a value here.
    private static readonly AsyncLocal<Errands?> Attended = new(change =>
    {
        change.PreviousValue?.Note(isAttended: false);
        change.CurrentValue?.Note(isAttended: true);
    });

    private static readonly WindowClass MailboxClass = new("Mailbox", new WindowProcedure((window, message) =>
    {
        Run(message.Id == WM_NULL && Posted.TryGet(message.L, out _) ? Posted.Remove(message.L) : null);
        return 0;
    }));

    private readonly List<Action> putOff = [];
    private int? gestureDepth;
    private Window? mailbox;
    private long leftAt;
    private volatile bool isAttended;

    /// <summary>Whether the code that was using the thread's forms has gone on without it.</summary>
    public bool IsDeserted =>
        !isAttended && !thread.HasLoop && Environment.TickCount64 - Volatile.Read(ref leftAt) >= GraceMilliseconds;

    /// <summary>The thread whose forms the current flow used before an <c>await</c> took it away, if any.</summary>
    public static UiThread? Forsaken =>
        Attended.Value is { isAttended: false, Thread: { IsCurrent: false, HasLoop: false } left }
        ? left
        : null;

    private UiThread Thread => thread;

    public static InvalidOperationException Stranded(string what) => new(
        $"{what} belongs to another thread, which handles no messages. After an await, a test goes on elsewhere: "
        + "run it inside Headless.RunAsync.");

    /// <summary>Notes, on the thread, that the current flow uses its forms.</summary>
    public void Attend()
    {
        mailbox ??= new Window(MailboxClass) { IsMessageOnly = true };
        if (!isAttended)
        {
            Attended.Value = this;
            isAttended = true;
        }
    }

    /// <summary>
    /// A context for the thread. Its work goes to <paramref name="outer"/> if the thread is deserted.
    /// </summary>
    public SynchronizationContext NewContext(SynchronizationContext? outer = null) => new Context(this, outer);

    /// <summary>Gives a window procedure a context that leads back here, unless it has one.</summary>
    public Scope Handle()
    {
        Attend();
        var outer = SynchronizationContext.Current;
        if (outer is Context or WindowsFormsSynchronizationContext)
        {
            return default;
        }

        SynchronizationContext.SetSynchronizationContext(NewContext(outer));
        return new Scope(outer, isOpen: true);
    }

    /// <summary>
    /// Plain async tests share the threads of the pool. The rest of one must not run between the keys or buttons of
    /// another, and take its input. A handler that reads messages itself still gets its work.
    /// </summary>
    public void PutOffDuring(Action gesture)
    {
        Attend();
        (var outer, gestureDepth) = (gestureDepth, thread.DispatchDepth);
        try
        {
            gesture();
        }
        finally
        {
            gestureDepth = outer;
            putOff.ForEach(work => mailbox!.Post(WM_NULL, 0, Posted.Add(work)));
            putOff.Clear();
        }
    }

    /// <summary>Returns the work to post. Whether it is that or the rescue which comes first, it runs once.</summary>
    public Action Insure(Action work, SynchronizationContext? outer)
    {
        if (thread.HasLoop)
        {
            return work;
        }

        var waiting = work;
        Action once = Once;

        // A test framework's context may lead to this very thread.
        outer?.Post(_ => (thread.IsCurrent ? once : null)?.Invoke(), null);
        _ = RescueAsync();
        return once;

        void Once()
        {
            if (thread.IsCurrent && thread.DispatchDepth == gestureDepth + 1)
            {
                putOff.Add(Once);
            }
            else
            {
                Interlocked.Exchange(ref waiting!, null)?.Invoke();
            }
        }

        async Task RescueAsync()
        {
            while (waiting is not null && !IsDeserted)
            {
                await Task.Delay(GraceMilliseconds / 2).ConfigureAwait(false);
            }

            if (waiting is not null)
            {
                // A test framework's context reports exceptions in its own way.
                Action rescued = outer is null ? () => RunAstray(once) : once;
                (outer ?? new SynchronizationContext()).Post(_ => rescued(), null);
            }
        }
    }

    // Only an async handler throws here, often after its test is over. Unhandled, that would end the whole run.
    private static void RunAstray(Action work)
    {
        try
        {
            work();
        }
        catch (Exception exception)
        {
            Trace.TraceError($"A handler failed after its form's thread had stopped reading messages. {exception}");
        }
    }

    // As in a window procedure, an exception goes to Application.ThreadException, or else to the message loop's caller.
    private static void Run(Action? work)
    {
        try
        {
            work?.Invoke();
        }
        catch (Exception exception) when (HasExceptionHandler(null))
        {
            Application.OnThreadException(exception);
        }
    }

    [UnsafeAccessor(UnsafeAccessorKind.StaticMethod, Name = "get_CustomThreadExceptionHandlerAttached")]
    private static extern bool HasExceptionHandler(Application? type);

    private void Note(bool isAttended)
    {
        if (thread.IsCurrent)
        {
            Volatile.Write(ref leftAt, Environment.TickCount64);
            this.isAttended = isAttended;
        }
    }

    public readonly struct Scope(SynchronizationContext? outer, bool isOpen) : IDisposable
    {
        public void Dispose()
        {
            if (isOpen)
            {
                SynchronizationContext.SetSynchronizationContext(outer);
            }
        }
    }

    private sealed class Context(Errands errands, SynchronizationContext? outer) : SynchronizationContext
    {
        public override void Post(SendOrPostCallback d, object? state) =>
            errands.mailbox!.Post(WM_NULL, 0, Posted.Add(errands.Insure(() => Call(d, state), outer)));

        public override void Send(SendOrPostCallback d, object? state) =>
            errands.mailbox!.Send(WM_NULL, 0, Posted.Add(() => Call(d, state)));

        public override SynchronizationContext CreateCopy() => this;

        // The next await must come back here too.
        private void Call(SendOrPostCallback work, object? state)
        {
            using var scope = new Scope(Current, isOpen: true);
            SetSynchronizationContext(errands.Thread.IsCurrent ? this : Current);
            work(state);
        }
    }
}
