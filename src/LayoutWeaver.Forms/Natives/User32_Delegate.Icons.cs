using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Desktop;
using Windowless = LayoutWeaver.Drawing.Win32.User32_Delegate;

namespace LayoutWeaver.Forms.Natives;

internal static unsafe partial class User32_Delegate
{
    private const int LR_LOADFROMFILE = 0x10;

    public static nint LoadIconW(nint module, nint id) => Windowless.LoadIconW(module, id);

    /// <summary>A managed module has no Win32 resources to load.</summary>
    public static nint LoadCursorW(nint module, nint id) =>
        module == 0 && Memory.IsNumber(id)
            ? StockCursors.Load((StockCursor)id)
            : ERROR_RESOURCE_NAME_NOT_FOUND.Fail<nint>();

    public static nint LoadCursorFromFileW(nint path) => LoadImageW(0, path, IMAGE_CURSOR, 0, 0, LR_LOADFROMFILE);

    public static nint LoadImageW(nint module, nint name, ImageKind kind, int width, int height, int flags) =>
        (flags & LR_LOADFROMFILE) != 0 ? PictureFiles.Load(Memory.ReadText(name), kind, new Size(width, height))
        : module != 0 || !Memory.IsNumber(name) || kind == IMAGE_BITMAP ? ERROR_RESOURCE_NAME_NOT_FOUND.Fail<nint>()
        : Icons.Copy(kind == IMAGE_ICON ? LoadIconW(0, name) : LoadCursorW(0, name), new Size(width, height));

    /// <summary>Fails, since no module here has Win32 resources.</summary>
    public static int LoadStringW(nint module, int id, nint buffer, int capacity) =>
        Memory.WriteText(buffer, capacity, "") + ERROR_RESOURCE_NAME_NOT_FOUND.Fail<int>();

    public static nint CopyIcon(nint icon) => Icons.Copy(icon);

    public static nint CreateIconIndirect(in Windowless.IconInfo info) => Windowless.CreateIconIndirect(info);

    public static bool DrawIcon(Hdc context, int x, int y, nint icon) =>
        DrawIconEx(context, x, y, icon, Metrics.Current.Icon, Metrics.Current.Icon, 0, 0, 0);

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
