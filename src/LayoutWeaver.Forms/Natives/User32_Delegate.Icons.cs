using System.Collections.Concurrent;
using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using Windowless = LayoutWeaver.Drawing.Win32.User32_Delegate;

namespace LayoutWeaver.Forms.Natives;

internal static unsafe partial class User32_Delegate
{
    private static readonly ConcurrentDictionary<nint, nint> StockCursors = new();

    public static nint LoadIconW(nint module, nint id) => Windowless.LoadIconW(module, id);

    /// <summary>A pointer is never drawn, so each stock cursor is a blank with a handle of its own.</summary>
    public static nint LoadCursorW(nint module, nint id) =>
        StockCursors.GetOrAdd(id, _ => Icons.Table.Add(Icons.Blank(new(Metrics.Current.Icon, Metrics.Current.Icon))));

    public static nint CreateIconFromResourceEx(
        byte* image, int size, int isIcon, int version, int width, int height, int flags) =>
        Windowless.CreateIconFromResourceEx(image, size, isIcon, version, width, height, flags);

    public static nint CopyImage(nint icon, int kind, int width, int height, int flags) =>
        Windowless.CopyImage(icon, kind, width, height, flags);

    public static int DestroyIcon(nint icon) => Windowless.DestroyIcon(icon);

    public static int DestroyCursor(nint cursor) => Windowless.DestroyIcon(cursor);

    public static bool GetIconInfo(nint icon, out Windowless.IconInfo info)
    {
        fixed (Windowless.IconInfo* result = &info)
        {
            return Windowless.GetIconInfo(icon, result) != 0;
        }
    }

    public static bool DrawIconEx(
        Hdc context, int x, int y, nint icon, int width, int height, int frame, nint brush, int flags) =>
        Windowless.DrawIconEx(context.Handle, x, y, icon, width, height, frame, brush, flags);
}
