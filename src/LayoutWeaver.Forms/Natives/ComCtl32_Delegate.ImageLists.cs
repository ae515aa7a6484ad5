using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.ImageLists;
using SkiaSharp;
using Gdi32 = LayoutWeaver.Drawing.Win32.Gdi32_Delegate;

namespace LayoutWeaver.Forms.Natives;

internal static partial class ComCtl32_Delegate
{
    private const int LastOverlay = 15;

    public static nint ImageList_Create(int width, int height, int flags, int capacity, int growth) =>
        new GdiImageList(new Size(width, height)).Handle;

    public static nint ImageList_Read(nint stream)
    {
        using var data = new MemoryStream();
        using var source = new ComStream(stream);
        source.CopyTo(data);
        return ImageListFormat.Read(data.ToArray())?.Handle ?? 0;
    }

    public static bool ImageList_Write(nint list, nint stream)
    {
        using var target = new ComStream(stream);
        target.Write(ImageListFormat.Write(List(list)));
        return true;
    }

    /// <summary>Both versions of the common controls read the one format that is written.</summary>
    public static HResult ImageList_WriteEx(nint list, int version, nint stream)
    {
        ImageList_Write(list, stream);
        return S_OK;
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

    public static bool ImageList_SetIconSize(nint list, int width, int height)
    {
        if (width <= 0 || height <= 0)
        {
            return false;
        }

        List(list).Reset(new Size(width, height));
        return true;
    }

    public static bool ImageList_SetImageCount(nint list, int count)
    {
        if (count < 0)
        {
            return false;
        }

        List(list).SetCount(count);
        return true;
    }

    public static int ImageList_GetBkColor(nint list) => (int)List(list).BackColor.Value;

    public static int ImageList_SetBkColor(nint list, int color)
    {
        var previous = ImageList_GetBkColor(list);
        List(list).BackColor = new ColorRef((uint)color);
        return previous;
    }

    public static bool ImageList_SetOverlayImage(nint list, int index, int overlay)
    {
        if (List(list)[index] is null || overlay is < 1 or > LastOverlay)
        {
            return false;
        }

        List(list).Overlays[overlay] = index;
        return true;
    }

    public static int ImageList_AddMasked(nint list, nint bitmap, ColorRef mask)
    {
        using var strip = GdiObject.From<GdiBitmap>(bitmap).Pixels.Copy();
        var key = mask.Is(CLR_DEFAULT) ? strip.GetPixel(0, 0) : (uint)mask.Or(default).ToArgb();
        strip.Pixels = Array.ConvertAll(strip.Pixels, pixel => pixel == key ? SKColors.Empty : pixel);
        return List(list).AddStrip(strip);
    }

    public static int ImageList_Add(nint list, nint bitmap, nint mask) =>
        List(list).AddStrip(GdiObject.From<GdiBitmap>(bitmap).Pixels);

    public static bool ImageList_Replace(nint list, int index, nint bitmap, nint mask) =>
        List(list).Set(index, GdiObject.From<GdiBitmap>(bitmap).Pixels) >= 0;

    public static int ImageList_ReplaceIcon(nint list, int index, nint icon) =>
        Icons.Find(icon) is { } picture ? List(list).Set(index, picture) : -1;

    public static bool ImageList_Remove(nint list, int index) => List(list).Remove(index);

    /// <summary>As on Windows, a picture can be copied only within its own list.</summary>
    public static bool ImageList_Copy(nint list, int to, nint source, int from, int manner) =>
        list == source && List(list).CopyPicture(from, to, (ImageListCopying)manner);

    public static nint ImageList_GetIcon(nint list, int index, int style)
    {
        if (List(list)[index] is null)
        {
            return 0;
        }

        var icon = Icons.Blank(List(list).Size);
        using var context = new DeviceContext(new GdiBitmap(icon.Pixels.Surface));
        var flags = (ImageListDrawing)style | ILD_TRANSPARENT;
        List(list).Draw(context, new ImageDrawing { Index = index, Fore = CLR_DEFAULT.AsColor(), Flags = flags });
        return Icons.Table.Add(icon);
    }

    public static bool ImageList_Draw(nint list, int index, Hdc context, int x, int y, int style) =>
        ImageList_DrawEx(list, index, context, x, y, 0, 0, (int)CLR_DEFAULT, (int)CLR_DEFAULT, style);

    public static bool ImageList_DrawEx(
        nint list, int index, Hdc context, int x, int y, int width, int height, int back, int fore, int style) =>
        List(list).Draw(context.Target, new ImageDrawing
        {
            Index = index,
            Bounds = new Rectangle(x, y, width, height),
            Back = new ColorRef((uint)back),
            Fore = new ColorRef((uint)fore),
            Flags = (ImageListDrawing)style,
        });

    public static unsafe bool ImageList_DrawIndirect(nint parameters)
    {
        // The older structure is shorter, and what it lacks stays zero.
        var order = default(ImageDrawing);
        var length = Math.Clamp(Memory.At<int>(parameters), 0, sizeof(ImageDrawing));
        Buffer.MemoryCopy((void*)parameters, &order, length, length);
        return order.List != 0 && List(order.List).Draw(DeviceContext.From(order.Context), order);
    }

    private static GdiImageList List(nint handle) => GdiObject.From<GdiImageList>(handle);
}
