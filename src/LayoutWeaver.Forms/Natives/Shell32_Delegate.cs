using LayoutWeaver.Drawing.Desktop;

namespace LayoutWeaver.Forms.Natives;

/// <summary>Stands in for shell32.dll.</summary>
internal static unsafe partial class Shell32_Delegate
{
    private const string NoDrops = "No files are ever dropped from the shell.";

    /// <summary>Says that there is no taskbar, which a <c>NotifyIcon</c> takes in its stride.</summary>
    public static bool Shell_NotifyIconW(int action, nint icon) => false;

    public static bool Shell_NotifyIconA(int action, nint icon) => Shell_NotifyIconW(action, icon);

    [DoesNothing(NoDrops)]
    public static void DragAcceptFiles(Hwnd window, bool accepts)
    {
    }

    [DoesNothing("No file manager is listening.")]
    public static void SHChangeNotify(int change, int flags, nint first, nint second)
    {
    }

    [DoesNothing("There is no taskbar to group windows on.")]
    public static HResult SetCurrentProcessExplicitAppUserModelID(nint id) => S_OK;

    public static bool IsUserAnAdmin() => false;

    /// <summary>The taskbar lies along the bottom, beneath the work area, and does not hide.</summary>
    public static nint SHAppBarMessage(AppBarMessage message, AppBar* bar)
    {
        if (message == ABM_GETTASKBARPOS)
        {
            var screen = Display.Bounds;
            (bar->Edge, bar->Bounds) =
                (ABE_BOTTOM, Rectangle.FromLTRB(0, Display.WorkArea.Bottom, screen.Right, screen.Bottom));
        }

        return message switch
        {
            ABM_GETTASKBARPOS => 1,
            ABM_GETSTATE or ABM_GETAUTOHIDEBAR or ABM_GETAUTOHIDEBAREX => 0,
            _ => throw new NotSupportedException($"SHAppBarMessage does not support the message {message}."),
        };
    }

    public static int DragQueryFileW(nint drop, int index, nint buffer, int capacity) =>
        ClipboardBlocks.ReadFiles(GlobalMemory.Bytes(drop)) is var paths && index == -1 ? paths.Length
        : buffer == 0 ? paths.ElementAtOrDefault(index)?.Length ?? 0
        : Memory.WriteText(buffer, capacity, paths.ElementAtOrDefault(index) ?? "");

    public static int DragQueryFileA(nint drop, int index, nint buffer, int capacity) =>
        ClipboardBlocks.ReadFiles(GlobalMemory.Bytes(drop)) is var paths && index == -1 ? paths.Length
        : buffer == 0 ? Ansi.LengthOf(paths.ElementAtOrDefault(index) ?? "")
        : Ansi.Write(buffer, capacity, paths.ElementAtOrDefault(index) ?? "");

    [DoesNothing(NoDrops)]
    public static void DragFinish(nint drop)
    {
    }

    /// <summary>APPBARDATA.</summary>
    internal record struct AppBar(int Size, nint Window, int Callback, AppBarEdge Edge, Rect Bounds);
}
