using LayoutWeaver.Forms.Machine;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Driving;

/// <summary>A thread that lives for one test, and reads messages for as long as the test runs.</summary>
internal sealed class TestThread
{
    [ThreadStatic]
    private static TestThread? current;

    private readonly Func<Task> test;
    private readonly UiThread thread = UiThread.Current;
    private Task? running;

    private TestThread(Func<Task> test) => this.test = test;

    /// <summary>Null on any other thread.</summary>
    public static TestThread? Current => current;

    /// <summary>With a <paramref name="main"/>, the test starts once that has a message loop.</summary>
    public static Task Start(Func<Task> test, Action? main = null)
    {
        var outcome = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        var thread = new Thread(() =>
        {
            try
            {
                (current = new TestThread(test)).Run(main);
                outcome.SetResult();
            }
            catch (Exception exception)
            {
                outcome.SetException(exception);
            }
        })
        { IsBackground = true, Name = "LayoutWeaver.Forms test" };
        Apartments.TrySet(thread, ApartmentState.STA);
        thread.Start();
        return outcome.Task;
    }

    /// <summary>
    /// The application is about to enter its loop. It is ready for the test when that first runs dry.
    /// </summary>
    public void OnApplicationRun()
    {
        Application.Idle += OnIdle;

        void OnIdle(object? sender, EventArgs e)
        {
            Application.Idle -= OnIdle;
            Begin(whenDone: EndApplication);
        }
    }

    private static void EndApplication()
    {
        // The forms get their say, as when a user quits, but none can keep the test from ending.
        Application.Exit();
        Application.ExitThread();
    }

    private void Run(Action? main)
    {
        TestFlow.Leave();
        thread.Errands.Attend();
        try
        {
            thread.Loop(() =>
            {
                if (main is null)
                {
                    Begin(whenDone: () => { });
                }
                else
                {
                    main();
                }

                var begun = running ?? throw new InvalidOperationException(
                    "The test never started: Main returned without calling Application.Run on its own thread.");
                Pump.Until(() => begun.IsCompleted, Timeout.InfiniteTimeSpan);
                begun.GetAwaiter().GetResult();
            });
        }
        finally
        {
            OpenForms.All.ToList().ForEach(form => form.Dispose());
        }
    }

    // The test starts from a message, as each of its later parts does.
    private void Begin(Action whenDone)
    {
        if (running is not null)
        {
            return;
        }

        var (context, started) = (thread.Errands.NewContext(), new TaskCompletionSource<Task>());
        running = started.Task.Unwrap();
        running.ContinueWith(_ => context.Post(_ => whenDone(), null), TaskScheduler.Default);
        context.Post(_ => started.SetResult(InFlowAsync()), null);
    }

    private async Task InFlowAsync()
    {
        TestFlow.Enter();
        await test().ConfigureAwait(true);
    }
}
