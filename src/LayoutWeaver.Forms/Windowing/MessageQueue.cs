namespace LayoutWeaver.Forms.Windowing;

/// <summary>One thread's posted messages, and the timer and paint messages made up once those run out.</summary>
/// <remarks>
/// A timer or a window is served once a round, and a round ends when the reader finds the queue empty. So
/// <c>Application.DoEvents</c> returns even if a timer is faster than its handler or a control repaints for ever.
/// </remarks>
internal sealed class MessageQueue
{
    private const int ShortestInterval = 10;

    // A plain object, for Monitor.Wait.
    private readonly object gate = new();
    private readonly List<QueuedMessage> posted = [];
    private readonly List<Alarm> timers = [];
    private readonly List<Window> unpainted = [];
    private readonly HashSet<object> served = [];

    private static long Now => Environment.TickCount64;

    public void Post(QueuedMessage message) => Change(() => posted.Add(message));

    public void StartTimer(nint window, nint id, int interval) => Change(() =>
    {
        StopTimer(window, id);
        var timer = new Alarm(window, id, Math.Max(interval, ShortestInterval));
        timer.Restart();
        timers.Add(timer);
    });

    public bool StopTimer(nint window, nint id)
    {
        lock (gate)
        {
            return timers.RemoveAll(timer => timer.Window == window && timer.Id == id) > 0;
        }
    }

    public void RequestPaint(Window window) => Change(() => unpainted.Add(window));

    public void CancelPaint(Window window) => Change(() => unpainted.Remove(window));

    /// <summary>Drops all that was meant for a destroyed window.</summary>
    public void Forget(Window window) => Change(() =>
    {
        posted.RemoveAll(message => message.Window == window.Handle);
        timers.RemoveAll(timer => timer.Window == window.Handle);
        unpainted.Remove(window);
        served.Remove(window);
    });

    public QueuedMessage? Peek(MessageFilter filter, bool remove)
    {
        lock (gate)
        {
            var next = NextPosted(filter, remove) ?? NextTimer(filter, remove) ?? NextPaint(filter, remove);
            if (next is null && filter == default)
            {
                served.Clear();
            }

            return next;
        }
    }

    /// <summary>Blocks until a message is ready, or the time in milliseconds is up.</summary>
    public bool Wait(MessageFilter filter, long timeout = int.MaxValue)
    {
        var deadline = Now + timeout;
        lock (gate)
        {
            served.Clear();
            while (Peek(filter, remove: false) is null)
            {
                if (Now >= deadline)
                {
                    return false;
                }

                var wakeAt = timers.Select(timer => timer.Due).Append(deadline).Min();
                Monitor.Wait(gate, (int)Math.Clamp(wakeAt - Now, 1, int.MaxValue));
            }

            return true;
        }
    }

    private QueuedMessage? NextPosted(MessageFilter filter, bool remove)
    {
        // A request to quit lets all other posted messages go first.
        var index = posted.FindIndex(message => message.Id != WM_QUIT && filter.Admits(message.Window, message.Id));
        index = index >= 0 ? index : posted.FindIndex(message => filter.Admits(message.Window, message.Id));
        if (index < 0)
        {
            return null;
        }

        var next = posted[index];
        if (remove)
        {
            posted.RemoveAt(index);
        }

        return next;
    }

    private QueuedMessage? NextTimer(MessageFilter filter, bool remove)
    {
        var due = timers.Find(timer =>
            timer.Due <= Now && filter.Admits(timer.Window, WM_TIMER) && !served.Contains(timer));
        if (due is not null && remove)
        {
            due.Restart();
            served.Add(due);
        }

        return due is null ? null : new QueuedMessage(due.Window, WM_TIMER, due.Id, 0);
    }

    private QueuedMessage? NextPaint(MessageFilter filter, bool remove)
    {
        var due = unpainted.Find(window => filter.Admits(window.Handle, WM_PAINT) && !served.Contains(window));
        if (due is not null && remove)
        {
            served.Add(due);
        }

        return due is null ? null : new QueuedMessage(due.Handle, WM_PAINT, 0, 0);
    }

    private void Change(Action change)
    {
        lock (gate)
        {
            change();
            Monitor.PulseAll(gate);
        }
    }

    private sealed class Alarm(nint window, nint id, int interval)
    {
        public nint Window => window;

        public nint Id => id;

        public long Due { get; private set; }

        public void Restart() => Due = Now + interval;
    }
}
