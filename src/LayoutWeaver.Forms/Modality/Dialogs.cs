using System.Collections.Concurrent;
using System.Diagnostics;
using LayoutWeaver.Forms.Driving;

namespace LayoutWeaver.Forms;

/// <summary>
/// Answers and records the dialogs shown in the current asynchronous flow, until it is disposed. A dialog that no one
/// answers is cancelled, so none ever hangs a test.
/// </summary>
public sealed class Dialogs : IDisposable
{
    private static readonly AsyncLocal<Dialogs?> Innermost = new();

    private readonly Dialogs? outer = Current;
    private readonly ConcurrentQueue<Dialog> shown = new();
    private Func<Dialog, DialogResult>? respond;

    private Dialogs(Func<Dialog, DialogResult> respond) => this.respond = respond;

    /// <summary>The dialogs shown so far, in the order they opened.</summary>
    public IReadOnlyList<Dialog> Shown => [.. shown];

    /// <summary>
    /// How long a form that was left open has to close itself before it is cancelled. Five seconds at first.
    /// </summary>
    public TimeSpan Timeout { get; set; } = TimeSpan.FromSeconds(5);

    internal static Dialogs? Current
    {
        get
        {
            var scope = Innermost.Value;
            while (scope is { respond: null })
            {
                scope = scope.outer;
            }

            return scope;
        }
    }

    /// <summary>Gives every dialog the same answer.</summary>
    public static Dialogs Answer(DialogResult result) => Answer(_ => result);

    /// <summary>
    /// Asks a function about each dialog. If it returns <see cref="DialogResult.None"/>, a form is left to close
    /// itself within <see cref="Timeout"/>, and any other dialog is cancelled.
    /// </summary>
    public static Dialogs Answer(Func<Dialog, DialogResult> respond)
    {
        ArgumentNullException.ThrowIfNull(respond);
        var scope = Innermost.Value = new Dialogs(respond);
        TestFlow.Note();
        return scope;
    }

    /// <summary>Hands dialogs back to the enclosing scope, if there is one.</summary>
    public void Dispose()
    {
        respond = null;
        Innermost.Value = Current;
    }

    /// <summary>Records a dialog, and returns what the test wants done with it, or null if there is no test.</summary>
    internal static DialogResult? Ask(Dialog dialog)
    {
        if (Current is not { respond: { } respond } scope)
        {
            Trace.TraceWarning($"LayoutWeaver.Forms cancelled a dialog that nothing answered. {dialog}");
            return null;
        }

        scope.shown.Enqueue(dialog);
        return respond(dialog);
    }
}
