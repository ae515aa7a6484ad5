namespace LayoutWeaver.Previewer;

/// <summary>Stands in for the local time. <c>UtcNow</c> runs on, since that is what timeouts count with.</summary>
public static class Clock
{
    private static DateTime? stopped;

    public static DateTime Now => stopped ?? DateTime.Now;

    public static DateTime Today => Now.Date;

    /// <summary>Null lets it run.</summary>
    public static void StopAt(DateTime? time) =>
        stopped = time is null ? null : DateTime.SpecifyKind(time.Value, DateTimeKind.Local);
}
