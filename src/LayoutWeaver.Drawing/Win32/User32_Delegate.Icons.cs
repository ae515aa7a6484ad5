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

    public static nint CopyImage(nint image, int type, int width, int height, int flags)
    {
        if (GdiObject.Find(image) is not GdiBitmap bitmap)
        {
            return Icons.Copy(image, new Size(width, height));
        }

        var size = new Size(width > 0 ? width : bitmap.Size.Width, height > 0 ? height : bitmap.Size.Height);
        var copy = new GdiBitmap(size) { IsMonochrome = bitmap.IsMonochrome };
        using DeviceContext from = new(bitmap), to = new(copy);
        to.Stretch(new Rectangle(default, size), from, new Rectangle(default, bitmap.Size), RasterOperation.SRCCOPY);
        return copy.Handle;
    }

    public static nint CreateIconIndirect(in IconInfo info) => GdiObject.Find(info.Mask) is GdiBitmap mask
        ? Icons.Add(Icons.Join(mask, GdiObject.Find(info.Colors) as GdiBitmap), info.IsIcon != 0 ? null : info.Hotspot)
        : ERROR_INVALID_HANDLE.Fail<nint>();

    public static int DestroyIcon(nint icon) => Succeeds(() => Icons.Table.Delete(icon));

    public static int GetIconInfo(nint icon, IconInfo* info)
    {
        if (Icons.Table.TryGet(icon) is not { } found)
        {
            *info = default;
            return ERROR_INVALID_HANDLE.Fail<int>();
        }

        var ((mask, colors), spot) = (Icons.Split(found), Icons.HotSpotOf(found));
        *info = new IconInfo
        {
            IsIcon = Bool(spot is null),
            Hotspot = spot ?? new Point(found.Size / 2),
            Mask = mask.Handle,
            Colors = colors.Handle,
        };
        return 1;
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
