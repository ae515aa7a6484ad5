using LayoutWeaver.Forms.Controls;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Natives;

internal static unsafe partial class User32_Delegate
{
    private static MessageQueue Queue => UiThread.Current.Queue;

    public static int RegisterWindowMessageW(char* name) => Atoms.Register(new string(name));

    public static int RegisterClipboardFormatW(char* name) => Atoms.Register(new string(name));

    public static int GetClipboardFormatNameW(int format, nint buffer, int capacity) =>
        Memory.WriteText(buffer, capacity, Atoms.NameOf(format) ?? "");

    public static nint SendMessageW(Hwnd window, int id, nint w, nint l) =>
        window.Target?.Send((MessageId)id, w, l) ?? 0;

    public static nint SendMessageTimeoutW(Hwnd window, int id, nint w, nint l, int flags, int timeout, nint result) =>
        WindowMessage.Flag(window.Do(target => Memory.WriteOptional(result, target.Send((MessageId)id, w, l))));

    public static nint CallWindowProcW(nint procedure, Hwnd window, int id, nint w, nint l) =>
        window.Target is { } target ? WindowProcedure.At(procedure).Call(target, new((MessageId)id, w, l)) : 0;

    public static nint DefWindowProcW(Hwnd window, int id, nint w, nint l) =>
        CallWindowProcW(SystemClasses.Plain.Address, window, id, w, l);

    public static nint DefFrameProcW(Hwnd window, Hwnd client, int id, nint w, nint l) =>
        DefWindowProcW(window, id, w, l);

    public static nint DefMDIChildProcW(Hwnd window, int id, nint w, nint l) =>
        window.Target is { } child ? MdiClientControl.ProcessForChild(child, new((MessageId)id, w, l)) : 0;

    public static bool PostMessageW(Hwnd window, int id, nint w, nint l) => window.Handle == 0
        ? PostThreadMessageW(UiThread.Current.Id, id, w, l)
        : window.Do(target => target.Post((MessageId)id, w, l));

    public static bool PostThreadMessageW(int thread, int id, nint w, nint l)
    {
        var target = UiThread.Find(thread);
        target?.Queue.Post(new QueuedMessage(0, (MessageId)id, w, l));
        return target is not null;
    }

    public static void PostQuitMessage(int exitCode) => Queue.Post(new QueuedMessage(0, WM_QUIT, exitCode, 0));

    public static bool PeekMessageW(out QueuedMessage message, nint window, int first, int last, int options)
    {
        var filter = new MessageFilter(window, (MessageId)first, (MessageId)last);
        var next = Queue.Peek(filter, remove: ((PeekOptions)options).HasFlag(PM_REMOVE));
        message = next ?? default;
        return next is not null;
    }

    public static bool GetMessageW(out QueuedMessage message, nint window, int first, int last)
    {
        while (!PeekMessageW(out message, window, first, last, (int)PM_REMOVE))
        {
            Queue.Wait(new MessageFilter(window, (MessageId)first, (MessageId)last));
        }

        return message.Id != WM_QUIT;
    }

    public static bool WaitMessage() => Queue.Wait(default);

    public static bool TranslateMessage(in QueuedMessage message) => InputDevices.Translate(message);

    public static nint DispatchMessageW(in QueuedMessage message) =>
        Window.Find(message.Window)?.Send(message.Message) ?? 0;

    /// <summary>No window here is a native dialog, nor does a workspace have keys of its own.</summary>
    public static bool IsDialogMessageW(Hwnd window, nint message) => false;

    public static bool TranslateMDISysAccel(Hwnd client, nint message) => false;

    public static nint SetTimer(Hwnd window, nint id, int interval, nint callback) => callback != 0
        ? throw new NotSupportedException("SetTimer supports timers that send WM_TIMER, not those with a callback.")
        : window.Do(target => target.Thread.Queue.StartTimer(target.Handle, id, interval)) ? id : 0;

    public static bool KillTimer(Hwnd window, nint id) =>
        window.Target?.Thread.Queue.StopTimer(window.Handle, id) ?? false;

    public static DialogResult MessageBoxW(Hwnd owner, char* text, char* caption, int style) =>
        Modality.MessageBoxes.Show(
            new string(caption), new string(text), (MessageBoxButtons)(style & (int)MB_TYPEMASK));
}
