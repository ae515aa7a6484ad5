using LayoutWeaver.Forms.Controls;
using LayoutWeaver.Forms.Driving;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Natives;

internal static unsafe partial class User32_Delegate
{
    private static int lastTimer;

    private static MessageQueue Queue => UiThread.Current.Queue;

    public static int RegisterWindowMessageW(char* name) => Atoms.Register(new string(name));

    public static int RegisterClipboardFormatW(char* name) =>
        new string(name) is { Length: <= Atoms.LongestName } text
            ? Atoms.Register(text)
            : ERROR_INVALID_PARAMETER.Fail<int>();

    public static int GetClipboardFormatNameW(int format, nint buffer, int capacity) =>
        Memory.WriteText(buffer, capacity, Atoms.NameOf(format) ?? "");

    public static nint SendMessageW(Hwnd window, int id, nint w, nint l) =>
        window.Handle == (nint)HWND_BROADCAST
            ? Broadcast(each => each.Send((MessageId)id, w, l))
            : window.Target?.Send((MessageId)id, w, l) ?? ERROR_INVALID_WINDOW_HANDLE.Fail<nint>();

    public static bool SendNotifyMessageW(Hwnd window, int id, nint w, nint l) =>
        window.Target is { Thread.IsCurrent: true }
            ? window.Do(target => target.Send((MessageId)id, w, l))
            : PostMessageW(window, id, w, l);

    public static nint SendDlgItemMessageW(Hwnd parent, int item, int id, nint w, nint l) =>
        SendMessageW(GetDlgItem(parent, item), id, w, l);

    public static int IsDlgButtonChecked(Hwnd parent, int item) =>
        (int)SendDlgItemMessageW(parent, item, (int)BM_GETCHECK, 0, 0);

    public static nint SendMessageTimeoutW(Hwnd window, int id, nint w, nint l, int flags, int timeout, nint result) =>
        window.Handle == (nint)HWND_BROADCAST
            ? Broadcast(each => each.Send((MessageId)id, w, l))
            : WindowMessage.Flag(window.Do(target => Memory.WriteOptional(result, target.Send((MessageId)id, w, l))));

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
        : window.Handle == (nint)HWND_BROADCAST ? Broadcast(each => each.Post((MessageId)id, w, l)) != 0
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
        var next = UiThread.Current.Peek(filter, remove: ((PeekOptions)options).HasFlag(PM_REMOVE));
        message = next ?? default;
        return next is not null;
    }

    public static bool GetMessageW(out QueuedMessage message, nint window, int first, int last)
    {
        while (!PeekMessageW(out message, window, first, last, (int)PM_REMOVE))
        {
            UiThread.Current.Wait(new MessageFilter(window, (MessageId)first, (MessageId)last));
        }

        return message.Id != WM_QUIT;
    }

    public static bool WaitMessage()
    {
        UiThread.Current.Wait();
        return true;
    }

    public static int GetMessageTime() => Environment.TickCount;

    /// <summary>No input comes from a pen or a finger, which would leave their mark here.</summary>
    public static nint GetMessageExtraInfo() => 0;

    public static bool TranslateMessage(in QueuedMessage message) => KeyInput.Translate(message);

    public static nint DispatchMessageW(in QueuedMessage message) => TestFlow.Dispatch(message);

    /// <summary>Fails, since no window here is a native dialog.</summary>
    public static bool EndDialog(Hwnd dialog, nint result) => ERROR_INVALID_WINDOW_HANDLE.Fail<bool>();

    /// <summary>No window here is a native dialog, nor does a workspace have keys of its own.</summary>
    public static bool IsDialogMessageW(Hwnd window, nint message) => false;

    public static bool TranslateMDISysAccel(Hwnd client, nint message) => false;

    public static nint SetTimer(Hwnd window, nint id, int interval, nint callback)
    {
        if (window.Handle != 0)
        {
            return window.Do(target => target.Thread.Queue.StartTimer(target.Handle, id, interval, callback))
                ? id == 0 ? 1 : id
                : 0;
        }

        // A timer with no window keeps its identifier only if it replaces one.
        id = Queue.StopTimer(0, id) ? id : Interlocked.Increment(ref lastTimer);
        Queue.StartTimer(0, id, interval, callback);
        return id;
    }

    public static bool KillTimer(Hwnd window, nint id) =>
        (window.Handle == 0 ? Queue : window.Target?.Thread.Queue)?.StopTimer(window.Handle, id) ?? false;

    /// <summary>
    /// Like Windows 11, refuses the journal hooks. There is no shell, native menu or native dialog to call theirs.
    /// </summary>
    public static nint SetWindowsHookExW(HookKind kind, nint procedure, nint module, int thread) =>
        kind is WH_JOURNALRECORD or WH_JOURNALPLAYBACK ? ERROR_ACCESS_DENIED.Fail<nint>()
        : procedure == 0 ? ERROR_INVALID_PARAMETER.Fail<nint>()
        : Enum.IsDefined(kind) ? (UiThread.Find(thread) ?? UiThread.Current).Hooks.Add(kind, procedure)
        : throw new NotSupportedException($"SetWindowsHookEx does not support the hook {kind}.");

    public static bool UnhookWindowsHookEx(nint hook) => Hooks.Remove(hook) || ERROR_INVALID_HOOK_HANDLE.Fail<bool>();

    public static nint CallNextHookEx(nint hook, int code, nint w, nint l) =>
        UiThread.Current.Hooks.CallNext(code, w, l);

    public static DialogResult MessageBoxW(Hwnd owner, char* text, char* caption, int style) =>
        Modality.MessageBoxes.Show(
            new string(caption), new string(text), (MessageBoxButtons)(style & (int)MB_TYPEMASK));

    private static nint Broadcast(Action<Window> tell)
    {
        UiThread.Current.TopLevelWindows.FrontToBack.ToList().ForEach(tell);
        return 1;
    }
}
