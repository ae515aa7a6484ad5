using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Drawing.Interop;
using LayoutWeaver.Drawing.Text;
using LayoutWeaver.Drawing.Text.Fonts;
using static LayoutWeaver.Drawing.FlatApi.GdiPlus_Delegate;
using static LayoutWeaver.Drawing.Interop.BrushStyle;
using static LayoutWeaver.Drawing.Interop.ObjectType;
using static LayoutWeaver.Drawing.Interop.PenStyle;

namespace LayoutWeaver.Drawing.Win32;

internal static unsafe partial class Gdi32_Delegate
{
    public static nint GetStockObject(int index) => StockObjects.Find((StockObject)index)?.Handle ?? 0;

    public static nint CreateSolidBrush(ColorRef color) => new GdiBrush(color).Handle;

    public static nint CreatePatternBrush(nint bitmap) =>
        new GdiBrush(Color.Black, GdiObject.From<GdiBitmap>(bitmap).Pixels.Copy()).Handle;

    public static nint CreateBrushIndirect(in BrushInfo info) => info.Style switch
    {
        BS_SOLID => CreateSolidBrush(info.Color),
        BS_PATTERN => CreatePatternBrush(info.Pattern),
        _ => throw new NotSupportedException("CreateBrushIndirect supports solid and pattern brushes."),
    };

    public static nint CreatePen(PenStyle style, int width, ColorRef color) =>
        new GdiPen(style == PS_NULL ? Color.Transparent : color, width).Handle;

    public static nint CreateFontIndirectW(LogFont* description) => new GdiFont(*description).Handle;

    /// <summary>Returns how many fonts the file holds.</summary>
    public static int AddFontResourceExW(char* path, int flags, void* reserved)
    {
        var faces = FontFile.Copy(File.ReadAllBytes(WindowsPath.Resolve(new string(path))));
        FontCatalog.Shared.Registered.Add(faces);
        return faces.Count;
    }

    public static nint SelectObject(nint context, nint tool) =>
        GdiObject.Find(tool) is { } found ? DeviceContext.From(context).Select(found)?.Handle ?? 0 : 0;

    public static nint SelectPalette(nint context, nint palette, bool isBackground) => StockObjects.Palette.Handle;

    /// <summary>Returns how many colours changed: none, on a true-colour display.</summary>
    public static int RealizePalette(nint context) => 0;

    public static nint GetCurrentObject(nint context, ObjectType kind) => kind switch
    {
        OBJ_PEN => State(context).Pen.Handle,
        OBJ_BRUSH => State(context).Brush.Handle,
        OBJ_PAL => StockObjects.Palette.Handle,
        OBJ_FONT => State(context).Font.Handle,
        OBJ_BITMAP => State(context).Bitmap.Handle,
        _ => 0,
    };

    public static ObjectType GetObjectType(nint handle) => GdiObject.Find(handle) switch
    {
        GdiPen => OBJ_PEN,
        GdiBrush => OBJ_BRUSH,
        GdiPalette => OBJ_PAL,
        GdiFont => OBJ_FONT,
        GdiBitmap => OBJ_BITMAP,
        GdiRegion => OBJ_REGION,
        DeviceContext context => context.IsScreen ? OBJ_DC : OBJ_MEMDC,
        _ => 0,
    };

    public static int GetObjectW(nint handle, int size, void* description)
    {
        switch (GdiObject.Find(handle))
        {
            case GdiFont font when size >= sizeof(LogFont):
                *(LogFont*)description = font.Description;
                return sizeof(LogFont);
            case GdiBitmap bitmap when size >= sizeof(BitmapInfo):
                var (stride, depth) = bitmap.IsMonochrome ? (bitmap.MonochromeStride, 1) : (bitmap.Size.Width * 4, 32);
                *(BitmapInfo*)description = new BitmapInfo(0, bitmap.Size, stride, 1, (short)depth, 0);
                return sizeof(BitmapInfo);
            default:
                return 0;
        }
    }

    public static int DeleteObject(nint handle)
    {
        var found = GdiObject.Find(handle);
        found?.Dispose();
        return Bool(found is not null);
    }
}
