using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Driving;

/// <summary>Takes what a test asks of a control to the thread that owns it.</summary>
internal static class Affinity
{
    /// <exception cref="InvalidOperationException">That is another thread, which handles no messages.</exception>
    public static void Drive(Control? control, Action act)
    {
        if (OwnerOf(control) is { IsCurrent: false, HasLoop: false })
        {
            throw Errands.Stranded(Names.Of(control!));
        }

        Read(control, () =>
        {
            UiThread.Current.Errands.PutOffDuring(act);
            Pump.Drain();
            return true;
        });
    }

    /// <summary>A thread with no loop will not change the control meanwhile, so any other may look at it.</summary>
    public static T Read<T>(Control? control, Func<T> read)
    {
        TestFlow.Note();
        return OwnerOf(control) is { IsCurrent: false } owner ? owner.Invoke(read) : read();
    }

    /// <summary>
    /// Handling this thread's messages is no use to a test whose forms are on the thread that it left.
    /// </summary>
    public static void RequireFormsHere()
    {
        TestFlow.Note();
        if (Errands.Forsaken?.TopLevelWindows.FrontToBack.FirstOrDefault(each => each.IsVisible) is { } window)
        {
            throw Errands.Stranded(Names.Of(window));
        }
    }

    public static Window WindowOf(Control control) =>
        Window.Find(control.Handle) ?? throw new InvalidOperationException(
            "Windows Forms is running on Windows itself rather than on LayoutWeaver.Forms, because it was not woven.");

    // Under a debugger, Handle itself refuses other threads.
    public static UiThread? OwnerOf(Control? control) => control switch
    {
        null => null,
        { IsHandleCreated: false } => OwnerOf(control.Parent),
        _ => Window.Find((control.WindowTarget as NativeWindow)?.Handle ?? control.Handle)?.Thread,
    };
}
