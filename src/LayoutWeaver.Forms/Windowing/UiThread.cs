using System.Collections.Concurrent;

namespace LayoutWeaver.Forms.Windowing;

/// <summary>
/// A thread's windows, messages and input. Each thread has a desktop to itself, so that tests running in parallel
/// neither take each other's focus nor cover each other's forms.
/// </summary>
internal sealed class UiThread
{
    private static readonly DelegateManager<UiThread> Table = new();

    [ThreadStatic]
    private static UiThread? current;

    private readonly Thread thread = Thread.CurrentThread;
    private readonly ConcurrentQueue<Task> sent = new();
    private volatile int loops;

    private UiThread() => (Id, Errands) = ((int)Table.Add(this), new Errands(this));

    public static UiThread Current => current ??= new UiThread();

    /// <summary>
    /// Serves as both the identifier and the handle. Unlike a managed identifier, it is never reused.
    /// </summary>
    public int Id { get; }

    public bool IsRunning => thread.IsAlive;

    public bool IsCurrent => current == this;

    /// <summary>Whether it reads its messages of its own accord, which the thread of a plain test does not.</summary>
    public bool HasLoop => loops > 0;

    /// <summary>How many messages it is dispatching inside one another.</summary>
    public int DispatchDepth { get; private set; }

    public MessageQueue Queue { get; } = new();

    public Errands Errands { get; }

    public InputState Input { get; } = new();

    public Hooks Hooks { get; } = new();

    public ZOrder TopLevelWindows { get; } = new();

    public ZOrder MessageWindows { get; } = new();

    public static UiThread? Find(nint id) => Table.TryGet(id, out var found) ? found : null;

    /// <summary>Runs code that reads messages until it returns.</summary>
    public void Loop(Action loop)
    {
        loops++;
        try
        {
            loop();
        }
        finally
        {
            lock (sent)
            {
                loops--;
            }

            ServeOtherThreads();
        }
    }

    /// <summary>
    /// Runs work on this thread, and waits for it. Without a loop the thread would never answer, so the caller runs it.
    /// </summary>
    public T Invoke<T>(Func<T> work)
    {
        var (task, caller) = (new Task<T>(work), Current);
        lock (sent)
        {
            (HasLoop ? this : caller).sent.Enqueue(task);
        }

        Queue.Wake();
        task.ContinueWith(_ => caller.Queue.Wake(), TaskScheduler.Default);
        while (!task.IsCompleted)
        {
            // The other thread may send something back before it answers.
            caller.Queue.Wait(() => task.IsCompleted || !caller.sent.IsEmpty, filter: null);
            caller.ServeOtherThreads();
        }

        return task.GetAwaiter().GetResult();
    }

    /// <summary>
    /// PeekMessage: first what other threads have sent, then posted messages, input, timers and painting.
    /// </summary>
    public QueuedMessage? Peek(MessageFilter filter, bool remove)
    {
        Errands.Attend();
        ServeOtherThreads();
        while (HasInput(filter) && !Queue.HasPosted(filter))
        {
            Input.Pending.Dequeue().Deliver(this);
        }

        if (Queue.Peek(filter, remove) is not { } message)
        {
            return null;
        }

        (message.Time, message.Cursor) = (Environment.TickCount, Input.Pointer);
        Hooks.Call(WH_GETMESSAGE, HC_ACTION, WindowMessage.Flag(remove), ref message);
        return message;
    }

    /// <summary>Blocks until <see cref="Peek"/> has something to do, or the time in milliseconds is up.</summary>
    public void Wait(MessageFilter filter = default, long timeout = int.MaxValue) =>
        Queue.Wait(() => !sent.IsEmpty || HasInput(filter), filter, timeout);

    /// <summary>DispatchMessage. A handler with a loop of its own needs the clock to run.</summary>
    public nint Dispatch(QueuedMessage message)
    {
        (var wasStopped, Queue.IsClockStopped) = (Queue.IsClockStopped, false);
        DispatchDepth++;
        try
        {
            return message is { Id: WM_TIMER, L: not 0 }
                ? Queue.Timers.FirstOrDefault(timer => (timer.Window, timer.Id) == (message.Window, message.W))
                    ?.Procedure?.Call(message.Window, (nint)WM_TIMER, message.W, message.Time) ?? 0
                : Window.Find(message.Window)?.Send(message.Message) ?? 0;
        }
        finally
        {
            DispatchDepth--;
            Queue.IsClockStopped = wasStopped;
        }
    }

    private bool HasInput(MessageFilter filter) =>
        Input.Pending.TryPeek(out var next) && (filter with { Window = 0 }).Admits(0, next.Family);

    private void ServeOtherThreads()
    {
        while (sent.TryDequeue(out var task))
        {
            task.RunSynchronously(TaskScheduler.Default);
        }
    }
}
