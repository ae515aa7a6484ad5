namespace LayoutWeaver.Forms.Windowing;

/// <summary>One thread's posted messages, and the timer and paint messages made up once those run out.</summary>
/// <remarks>
/// A timer or a window is served once a round, and a round ends when the reader finds the queue empty. So
/// <c>Application.DoEvents</c> returns even if a timer is faster than its handler or a control repaints for ever.
/// </remarks>
internal sealed class MessageQueue
{
    // A plain object, for Monitor.Wait.
    private readonly object gate = new();
    private readonly List<QueuedMessage> posted = [];
    private readonly List<Alarm> timers = [];
    private readonly List<Window> unpainted = [];
    private readonly HashSet<object> served = [];

    /// <summary>Whether timers wait for <see cref="Advance"/>, and no longer fire by themselves.</summary>
    public bool IsClockStopped { get; set; }

    public IReadOnlyList<Alarm> Timers
    {
        get
        {
            lock (gate)
            {
                return [.. timers];
            }
        }
    }

    private static long Now => Environment.TickCount64;

    public void Post(QueuedMessage message) => Change(() => posted.Add(message));

    public void StartTimer(nint window, nint id, int interval, nint procedure = 0) => Change(() =>
    {
        StopTimer(window, id);
        timers.Add(new Alarm(window, id, interval, procedure));
    });

    /// <summary>Lets time pass up to the next timer, which it fires. False once the time is used up.</summary>
    public bool Advance(ref long milliseconds)
    {
        lock (gate)
        {
            var next = timers.MinBy(timer => timer.Remaining);
            var step = Math.Min(next?.Remaining ?? long.MaxValue, milliseconds);
            timers.ForEach(timer => timer.Advance(step));
            milliseconds -= step;
            return next is { Remaining: <= 0 } && Fire(next);
        }
    }

    /// <summary>Has a timer tick now, and returns whether it was still running.</summary>
    public bool Fire(Alarm timer)
    {
        lock (gate)
        {
            timer.Restart();
            posted.AddRange(timers.Contains(timer) ? [timer.Message] : []);
            return timers.Contains(timer);
        }
    }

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

    public bool HasPosted(MessageFilter filter)
    {
        lock (gate)
        {
            return NextPosted(filter, remove: false) is not null;
        }
    }

    /// <summary>Has a waiting reader test its condition again.</summary>
    public void Wake() => Change(() => { });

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

    /// <summary>
    /// Blocks until a condition holds, a message is ready if there is a filter, or the time in milliseconds is up.
    /// </summary>
    public void Wait(Func<bool> condition, MessageFilter? filter, long timeout = int.MaxValue)
    {
        var deadline = Now + timeout;
        lock (gate)
        {
            served.Clear();
            while (!condition() && (filter is null || Peek(filter.Value, remove: false) is null) && Now < deadline)
            {
                var wakeAt = timers.Where(_ => filter is not null).Select(timer => timer.Due).Append(deadline).Min();
                Monitor.Wait(gate, (int)Math.Clamp(wakeAt - Now, 1, int.MaxValue));
            }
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
            !IsClockStopped && timer.Due <= Now && filter.Admits(timer.Window, WM_TIMER) && !served.Contains(timer));
        if (due is not null && remove)
        {
            due.Restart();
            served.Add(due);
        }

        return due?.Message;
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
}
