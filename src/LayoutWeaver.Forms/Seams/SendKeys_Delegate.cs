using LayoutWeaver.Forms.Driving;

namespace LayoutWeaver.Forms.Seams;

internal static class SendKeys_Delegate
{
    private static readonly Lock Gate = new();

    /// <summary>The class keeps one queue of keys for the process, in which parallel tests would mix theirs.</summary>
    public static void Send(string keys, Control? control, bool wait)
    {
        Affinity.RequireFormsHere();
        lock (Gate)
        {
            Send_Original(keys, control, wait: false);
        }

        if (wait)
        {
            Application.DoEvents();
        }
    }

    /// <summary>A test's thread reads its messages when it next drives a form, so keys can be sent from it.</summary>
    public static bool get_MessageLoop() => true;

    [Original]
    private static extern void Send_Original(string keys, Control? control, bool wait);
}
