using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Driving;

/// <summary>
/// Shims, listeners and answers to dialogs belong to a test's asynchronous flow. While the test awaits, its thread's
/// loop is outside that flow, so it borrows the flow as it was when the test last drove a form.
/// </summary>
internal static class TestFlow
{
    private static readonly AsyncLocal<bool> IsInside = new();

    [ThreadStatic]
    private static ExecutionContext? latest;

    /// <summary>Whether the thread was started for a test.</summary>
    public static bool OwnsThread => latest is not null;

    public static void Enter()
    {
        IsInside.Value = true;
        latest = ExecutionContext.Capture();
    }

    public static void Note() => latest = OwnsThread && IsInside.Value ? ExecutionContext.Capture() : latest;

    /// <summary>A new thread inherits the flow that started it, but is not yet in a test of its own.</summary>
    public static void Leave() => IsInside.Value = false;

    public static nint Dispatch(QueuedMessage message) =>
        latest is null || IsInside.Value ? UiThread.Current.Dispatch(message) : DispatchIn(latest, message);

    private static nint DispatchIn(ExecutionContext flow, QueuedMessage message)
    {
        nint result = 0;
        ExecutionContext.Run(flow, _ => result = UiThread.Current.Dispatch(message), null);
        return result;
    }
}
