using LayoutWeaver.Forms.Machine;

namespace LayoutWeaver.Forms.Natives;

internal static partial class User32_Delegate
{
    private static ThreadClipboard Board => ThreadClipboard.Current;

    private static bool IsBoardOpen => Board.Opener is not null || ERROR_CLIPBOARD_NOT_OPEN.Fail<bool>();

    private static List<int> BoardFormats =>
        [.. Board.Content.GetFormats().Select(name => DataFormats.GetFormat(name).Id)];

    public static bool OpenClipboard(nint window) =>
        (Board.Opener ??= window) == window || ERROR_ACCESS_DENIED.Fail<bool>();

    public static bool CloseClipboard()
    {
        var wasOpen = IsBoardOpen;
        Board.Opener = null;
        return wasOpen;
    }

    public static nint GetOpenClipboardWindow() => Board.Opener ?? 0;

    public static bool EmptyClipboard()
    {
        if (IsBoardOpen)
        {
            Board.Set(new DataObject(), isCopy: true);
        }

        return IsBoardOpen;
    }

    public static nint SetClipboardData(int format, nint handle)
    {
        if (handle == 0)
        {
            throw new NotSupportedException("SetClipboardData does not support delayed rendering.");
        }

        if (!IsBoardOpen)
        {
            return 0;
        }

        var name = DataFormats.GetFormat(format).Name;
        Board.Add(name, ClipboardBlocks.Read(name, handle));
        return Board.Blocks[format] = handle;
    }

    public static nint GetClipboardData(int format)
    {
        var name = DataFormats.GetFormat(format).Name;
        return !IsBoardOpen ? 0
            : Board.Blocks.GetValueOrDefault(format) is not 0 and var known ? known
            : Board.Blocks[format] = ClipboardBlocks.Write(name, Board.Content.GetData(name));
    }

    public static bool IsClipboardFormatAvailable(int format) => BoardFormats.Contains(format);

    public static int CountClipboardFormats() => BoardFormats.Count;

    public static int EnumClipboardFormats(int previous) =>
        IsBoardOpen ? BoardFormats.Prepend(0).SkipWhile(format => format != previous).ElementAtOrDefault(1) : 0;

    public static int GetClipboardSequenceNumber() => Board.Sequence;

    public static Hwnd GetClipboardViewer() => Board.Viewer;

    /// <summary>Returns the viewer to which this one is to pass the news on.</summary>
    public static Hwnd SetClipboardViewer(Hwnd window)
    {
        (var next, Board.Viewer) = (Board.Viewer, window.Target);
        window.Target?.Send(WM_DRAWCLIPBOARD);
        return next;
    }

    public static bool ChangeClipboardChain(Hwnd leaving, Hwnd next)
    {
        if (Board.Viewer != leaving.Target)
        {
            return Board.Viewer?.Send(WM_CHANGECBCHAIN, leaving.Handle, next.Handle) is not (null or 0);
        }

        Board.Viewer = next.Target;
        return true;
    }

    public static bool AddClipboardFormatListener(Hwnd window) => window.Do(target => Board.Listeners.Add(target));

    public static bool RemoveClipboardFormatListener(Hwnd window) =>
        window.Do(target => Board.Listeners.Remove(target));
}
