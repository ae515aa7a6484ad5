using System.Diagnostics;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Driving;

/// <summary>Handles the calling thread's messages on behalf of a test.</summary>
internal static class Pump
{
    /// <summary>A condition may come true on another thread, with no message to say so.</summary>
    private const int PollMilliseconds = 5;

    /// <summary>False if the time ran out first.</summary>
    public static bool Until(Func<bool> condition, TimeSpan timeout)
    {
        var (thread, started, holds) = (UiThread.Current, Stopwatch.GetTimestamp(), false);
        thread.Loop(() =>
        {
            Drain();
            while (!(holds = condition())
                && (timeout == Timeout.InfiniteTimeSpan || Stopwatch.GetElapsedTime(started) < timeout))
            {
                thread.Wait(timeout: PollMilliseconds);
                Drain();
            }
        });
        return holds;
    }

    /// <summary>Fires each timer as often as it would have in that time, in order.</summary>
    public static void Advance(TimeSpan time)
    {
        var (queue, milliseconds) = (UiThread.Current.Queue, (long)time.TotalMilliseconds);
        (var wasStopped, queue.IsClockStopped) = (queue.IsClockStopped, true);
        try
        {
            do
            {
                Drain();
            }
            while (queue.Advance(ref milliseconds));
        }
        finally
        {
            queue.IsClockStopped = wasStopped;
        }
    }

    /// <summary>Handles what is waiting. Applications often enable their commands when that is done.</summary>
    public static void Drain()
    {
        Application.DoEvents();
        Application.RaiseIdle(EventArgs.Empty);
    }

    /// <summary>Has the mouse or keyboard do these things, and handles all that follows from them.</summary>
    public static void Play(Keys modifiers, params IEnumerable<RawInput> events)
    {
        var input = UiThread.Current.Input;
        var before = input.Pressed.ToList();
        input.Hold(modifiers);
        try
        {
            events.ToList().ForEach(input.Pending.Enqueue);
            Drain();
        }
        finally
        {
            // A handler that throws must not leave a button down for the next test on the thread.
            input.Pending.Clear();
            input.Pressed.IntersectWith(before);
        }
    }
}
