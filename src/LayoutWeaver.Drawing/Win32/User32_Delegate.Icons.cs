using System.Runtime.InteropServices;
using LayoutWeaver.Drawing.Codecs;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Drawing.Interop;
using static LayoutWeaver.Drawing.FlatApi.GdiPlus_Delegate;
using static LayoutWeaver.Drawing.Interop.SystemError;

namespace LayoutWeaver.Drawing.Win32;

internal static unsafe partial class User32_Delegate
{
    public static nint LoadIconW(nint module, nint id) => module == 0 ? Icons.Load((StockIcon)id) : 0;

    public static nint CreateIconFromResourceEx(
        byte* image, int size, int isIcon, int version, int width, int height, int flags)
    {
        nint icon = 0;
        if (Run(() => icon = Icons.Table.Add(IconDecoder.Decode(Items(image, size)))) != Status.Ok)
        {
            Marshal.SetLastSystemError((int)ERROR_INVALID_PARAMETER);
        }

        return icon;
    }

    /// <summary>Copies icons and cursors, and fails for a bitmap.</summary>
    public static nint CopyImage(nint icon, int type, int width, int height, int flags) =>
        Icons.Copy(icon, new Size(width, height));

    public static int DestroyIcon(nint icon) => Succeeds(() => Icons.Table.Delete(icon));

    public static int GetIconInfo(nint icon, IconInfo* info)
    {
        *info = Icons.Table.TryGet(icon) is { } found && Icons.Split(found) is var (mask, colors)
            ? new IconInfo { IsIcon = 1, Mask = mask.Handle, Colors = colors.Handle }
            : default;
        return info->IsIcon;
    }

    public static bool DrawIconEx(
        nint context, int x, int y, nint icon, int width, int height, int frame, nint brush, int flags) =>
        DeviceContext.From(context).DrawIcon(icon, new Rectangle(x, y, width, height));

    [StructLayout(LayoutKind.Sequential)]
    internal struct IconInfo
    {
        public int IsIcon;
        public Point Hotspot;
        public nint Mask;
        public nint Colors;
    }
}
