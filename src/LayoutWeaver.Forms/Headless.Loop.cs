using System.Reflection;
using System.Runtime.CompilerServices;
using LayoutWeaver.Forms.Driving;

namespace LayoutWeaver.Forms;

public static partial class Headless
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    /// <summary>
    /// Runs a test on a new thread with a message loop, so that every <c>await</c> comes back to it. Shims, listeners
    /// and <see cref="Dialogs"/> flow in. Forms that are still open at the end are disposed.
    /// </summary>
    /// <returns>The outcome of the test, or the first exception of a handler that nothing caught.</returns>
    public static Task RunAsync(Func<Task> test)
    {
        ArgumentNullException.ThrowIfNull(test);
        return TestThread.Start(test);
    }

    /// <summary>
    /// Starts an application on a new thread, runs a test there once <c>Application.Run</c> has shown its form, and
    /// then ends the application. <see cref="FindForm"/> gives the test its forms.
    /// </summary>
    /// <param name="main">Calls the application's <c>Main</c>.</param>
    /// <param name="test">The test.</param>
    /// <returns>The outcome of the test, or the exception that ended the application.</returns>
    public static Task RunApplicationAsync(Action main, Func<Task> test)
    {
        ArgumentNullException.ThrowIfNull(main);
        ArgumentNullException.ThrowIfNull(test);
        return TestThread.Start(test, main);
    }

    /// <param name="application">An assembly with an entry point, which may be private.</param>
    /// <param name="test">The test.</param>
    /// <param name="arguments">The arguments for <c>Main</c>.</param>
    /// <inheritdoc cref="RunApplicationAsync(Action, Func{Task})"/>
    public static Task RunApplicationAsync(Assembly application, Func<Task> test, params string[] arguments)
    {
        ArgumentNullException.ThrowIfNull(application);
        var main = application.EntryPoint
            ?? throw new ArgumentException(
                $"{application.GetName().Name} is a library: it has no Main.", nameof(application));
        object[] values = main.GetParameters().Length == 0 ? [] : [arguments];
        return RunApplicationAsync(() => main.Invoke(null, BindingFlags.DoNotWrapExceptions, null, values, null), test);
    }

    /// <summary>Handles the thread's messages until a condition holds.</summary>
    /// <param name="condition">It is tested on the calling thread, whenever no message is waiting.</param>
    /// <param name="timeout">Ten seconds by default.</param>
    /// <param name="description">Filled in by the compiler.</param>
    /// <exception cref="TimeoutException">The time ran out. The message quotes the condition.</exception>
    public static void WaitUntil(
        Func<bool> condition,
        TimeSpan? timeout = null,
        [CallerArgumentExpression(nameof(condition))] string description = "")
    {
        ArgumentNullException.ThrowIfNull(condition);
        Affinity.RequireFormsHere();
        if (!Pump.Until(condition, timeout ?? Patience))
        {
            throw new TimeoutException(FormattableString.Invariant(
                $"After {(timeout ?? Patience).TotalSeconds:0.###} s, this is still false: {description}"));
        }
    }

    /// <summary>
    /// Fires the thread's timers as if that time had passed, without waiting. <c>DateTime.Now</c>, <c>Task.Delay</c>
    /// and the timers of other namespaces than Windows Forms' keep real time.
    /// </summary>
    public static void Advance(TimeSpan time)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(time, TimeSpan.Zero);
        Affinity.RequireFormsHere();
        Pump.Advance(time);
    }
}
