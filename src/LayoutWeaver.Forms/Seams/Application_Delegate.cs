using LayoutWeaver.Forms.Modality;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Seams;

internal static class Application_Delegate
{
    /// <summary>Runs the real modal loop, with a watchdog.</summary>
    public static void RunDialog(Form form)
    {
        using (new ModalForm(form))
        {
            RunDialog_Original(form);
        }

        FinishQuitting();
    }

    public static void DoEvents()
    {
        DoEvents_Original();
        FinishQuitting();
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

    [Original]
    private static extern void RunDialog_Original(Form form);

    [Original]
    private static extern void DoEvents_Original();
}
