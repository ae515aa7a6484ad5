using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.ImageLists;
using Gdi32 = LayoutWeaver.Drawing.Win32.Gdi32_Delegate;

namespace LayoutWeaver.Forms.Natives;

/// <summary>Stands in for comctl32.dll, whose functions are for image lists. Its controls speak by messages.</summary>
internal static class ComCtl32_Delegate
{
    /// <summary>The classes of the controls are always registered.</summary>
    public static void InitCommonControls()
    {
    }

    public static bool InitCommonControlsEx(nint classes) => true;

    public static nint ImageList_Create(int width, int height, int flags, int capacity, int growth) =>
        new GdiImageList(new Size(width, height)).Handle;

    public static nint ImageList_Read(nint stream)
    {
        using var data = new MemoryStream();
        using var source = new ComStream(stream);
        source.CopyTo(data);
        return ImageListFormat.Read(data.ToArray())?.Handle ?? 0;
    }

    public static nint ImageList_Duplicate(nint list) => List(list).Copy().Handle;

    public static bool ImageList_Destroy(nint list) => Gdi32.DeleteObject(list) != 0;

    public static int ImageList_GetImageCount(nint list) => List(list).Count;

    public static bool ImageList_GetIconSize(nint list, out int width, out int height)
    {
        (width, height) = (List(list).Size.Width, List(list).Size.Height);
        return true;
    }

    /// <summary>There is no one bitmap to describe. Windows Forms then draws the picture to get a copy.</summary>
    public static bool ImageList_GetImageInfo(nint list, int index, nint info) => false;

    /// <summary>Returns CLR_NONE: pictures are always blended with what is behind them.</summary>
    public static int ImageList_SetBkColor(nint list, int color) => -1;

    public static int ImageList_Add(nint list, nint bitmap, nint mask) =>
        List(list).AddStrip(GdiObject.From<GdiBitmap>(bitmap).Pixels);

    public static bool ImageList_Replace(nint list, int index, nint bitmap, nint mask) =>
        List(list).Set(index, GdiObject.From<GdiBitmap>(bitmap).Pixels) >= 0;

    public static int ImageList_ReplaceIcon(nint list, int index, nint icon) =>
        Icons.Find(icon) is { } picture ? List(list).Set(index, picture) : -1;

    public static bool ImageList_Remove(nint list, int index) => List(list).Remove(index);

    public static bool ImageList_DrawEx(
        nint list, int index, Hdc context, int x, int y, int width, int height, int back, int fore, int style)
    {
        if (List(list)[index] is not { } picture)
        {
            return false;
        }

        using var area = context.Target.Nested(
            new Rectangle(x, y, width > 0 ? width : picture.Width, height > 0 ? height : picture.Height));
        area.Picture(picture, new Rectangle(0, 0, picture.Width, picture.Height));
        return true;
    }

    private static GdiImageList List(nint handle) => GdiObject.From<GdiImageList>(handle);
}
