namespace LayoutWeaver.Forms.Controls.Tips;

/// <summary>The milliseconds that a tip waits. Those that are not set follow from one automatic time.</summary>
internal sealed class TipDelays
{
    private const int DefaultDelay = 500, AutoPopRatio = 10, ReshowRatio = 5;

    private readonly Dictionary<ToolTipDelay, int> chosen = [];

    private int Automatic => chosen.GetValueOrDefault(TTDT_AUTOMATIC, DefaultDelay);

    public int this[ToolTipDelay delay] => chosen.TryGetValue(delay, out var time) ? time : delay switch
    {
        TTDT_AUTOPOP => Automatic * AutoPopRatio,
        TTDT_RESHOW => Automatic / ReshowRatio,
        _ => Automatic,
    };

    /// <summary>Sets a time, or for a negative one goes back to the default.</summary>
    public void Set(ToolTipDelay delay, int time)
    {
        if (delay == TTDT_AUTOMATIC)
        {
            chosen.Clear();
        }

        chosen.Remove(delay);
        if (time >= 0)
        {
            chosen[delay] = Math.Min(time, int.MaxValue / AutoPopRatio);
        }
    }
}
