using System.ComponentModel;
using System.Runtime.CompilerServices;
using LayoutWeaver.Forms.Driving;
using LayoutWeaver.Forms.Modality;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Seams;

internal static class Application_Delegate
{
    [ThreadStatic]
    private static bool isExiting;

    public static void Run() => Run(new ApplicationContext());

    public static void Run(Form mainForm) => Run(new ApplicationContext(mainForm));

    public static void Run(ApplicationContext context)
    {
        TestThread.Current?.OnApplicationRun();
        UiThread.Current.Loop(() => Run_Original(context));
    }

    /// <summary>Runs the real modal loop, with a watchdog.</summary>
    public static void RunDialog(Form form)
    {
        using (new ModalForm(form))
        {
            UiThread.Current.Loop(() => RunDialog_Original(form));
        }

        FinishQuitting();
    }

    public static void DoEvents()
    {
        DoEvents_Original();
        FinishQuitting();
    }

    /// <summary>On a test's own thread, leaves the forms of other tests alone.</summary>
    public static void Exit(CancelEventArgs? e)
    {
        if (TestThread.Current is null)
        {
            Exit_Original(e);
        }
        else if (!isExiting)
        {
            isExiting = true;
            try
            {
                var isCancelled = !TryExitThread();
                e?.Cancel = isCancelled;
            }
            finally
            {
                isExiting = false;
            }
        }
    }

    private static bool TryExitThread()
    {
        var forms = OpenForms.All.Where(form => form.Visible || form.IsMdiContainer).ToList();
        if (forms.Exists(RaiseFormClosingOnAppExit))
        {
            return false;
        }

        forms.ForEach(RaiseFormClosedOnAppExit);
        Application.ExitThread();
        return true;
    }

    /// <summary>
    /// An inner loop passes a request to quit on to the main loop. A test has none, so the request would stay in the
    /// queue and close the forms of every later test on the thread.
    /// </summary>
    private static void FinishQuitting()
    {
        var quit = new MessageFilter(0, WM_QUIT, WM_QUIT);
        if (!Application.MessageLoop && UiThread.Current.Queue.Peek(quit, remove: true) is not null)
        {
            Application.ExitThread();
        }
    }

    [UnsafeAccessor(UnsafeAccessorKind.Method)]
    private static extern bool RaiseFormClosingOnAppExit(Form form);

    [UnsafeAccessor(UnsafeAccessorKind.Method)]
    private static extern void RaiseFormClosedOnAppExit(Form form);

    [Original]
    private static extern void Run_Original(ApplicationContext context);

    [Original]
    private static extern void RunDialog_Original(Form form);

    [Original]
    private static extern void DoEvents_Original();

    [Original]
    private static extern void Exit_Original(CancelEventArgs? e);
}
