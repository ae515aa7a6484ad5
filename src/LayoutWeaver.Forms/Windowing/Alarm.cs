namespace LayoutWeaver.Forms.Windowing;

/// <summary>A timer. It counts real time, and apart from that the time that a test has let pass.</summary>
internal sealed class Alarm(nint window, nint id, int interval, nint procedure)
{
    private const int USER_TIMER_MINIMUM = 10;

    private long started = Environment.TickCount64;
    private long advanced;

    public nint Window => window;

    public nint Id => id;

    public Callback? Procedure { get; } = procedure == 0 ? null : new Callback(procedure);

    public QueuedMessage Message => new(window, WM_TIMER, id, procedure);

    /// <summary>The tick count at which it fires by itself.</summary>
    public long Due => started + Remaining;

    /// <summary>
    /// What a test has yet to let pass. Real time does not count here, so the number is always the same.
    /// </summary>
    public long Remaining => Math.Max(interval, USER_TIMER_MINIMUM) - advanced;

    public void Advance(long milliseconds) => advanced += milliseconds;

    public void Restart() => (started, advanced) = (Environment.TickCount64, 0);
}
