using LayoutWeaver.Drawing.Brushes;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Drawing.Imaging;
using LayoutWeaver.Drawing.Interop;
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
        new GdiBrush(Color.Black, GdiObject.From<GdiBitmap>(bitmap).Load().Pixels.Copy()).Handle;

    /// <summary>GDI's six styles are the first of GDI+.</summary>
    public static nint CreateHatchBrush(int style, ColorRef color) =>
        new GdiBrush(color, hatch: HatchPatterns.Of(style)).Handle;

    public static nint CreateBrushIndirect(in BrushInfo info) => info.Style switch
    {
        BS_SOLID => CreateSolidBrush(info.Color),
        BS_PATTERN => CreatePatternBrush(info.Pattern),
        BS_NULL => new GdiBrush(Color.Transparent).Handle,
        BS_HATCHED => CreateHatchBrush((int)info.Pattern, info.Color),
        _ => throw new NotSupportedException($"CreateBrushIndirect does not support the style {info.Style}."),
    };

    public static nint CreatePen(PenStyle style, int width, ColorRef color) =>
        new GdiPen(style == PS_NULL ? Color.Transparent : color, width, style).Handle;

    public static nint ExtCreatePen(PenStyle style, int width, in BrushInfo brush, int dashCount, nint dashes) =>
        (style & PS_STYLE_MASK) is var kind && brush.Style is BS_SOLID or BS_NULL && kind != PS_USERSTYLE
        && (width <= 1 || kind is PS_SOLID or PS_NULL or PS_INSIDEFRAME)
            ? CreatePen(brush.Style == BS_NULL ? PS_NULL : kind, width, brush.Color)
            : throw new NotSupportedException("ExtCreatePen supports only one colour, and dashes only of a thin pen.");

    public static nint CreatePenIndirect(in PenInfo info) => CreatePen(info.Style, info.Width.X, info.Color);

    public static nint SelectObject(nint context, nint tool) => GdiObject.Find(tool) switch
    {
        null => 0,
        GdiRegion => (nint)SelectClipRgn(context, tool),
        var found => DeviceContext.From(context).Select(found)?.Handle ?? 0,
    };

    [DoesNothing("The display has true colour.")]
    public static nint SelectPalette(nint context, nint palette, bool isBackground) => StockObjects.Palette.Handle;

    [DoesNothing("The display has true colour.")]
    public static int RealizePalette(nint context) => 0;

    public static nint CreateHalftonePalette(nint context) =>
        new GdiPalette { Colors = Palettes.DefaultFor(PixelFormat.Indexed8).Colors }.Handle;

    /// <summary>With no buffer, returns how many there are. A PALETTEENTRY is laid out as a COLORREF.</summary>
    public static int GetPaletteEntries(nint palette, int first, int count, ColorRef* entries)
    {
        var colors = GdiObject.From<GdiPalette>(palette).Colors;
        if (entries is null)
        {
            return colors.Length;
        }

        ColorRef[] wanted = [.. colors.Skip(first).Take(count).Select(color => (ColorRef)Color.FromArgb((int)color))];
        wanted.CopyTo(new Span<ColorRef>(entries, wanted.Length));
        return wanted.Length;
    }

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
        Metafiles.GdiMetafile metafile => metafile.Data.Header.IsWmf ? OBJ_METAFILE : OBJ_ENHMETAFILE,
        DeviceContext { Surface: Metafiles.Recording.RecordingTarget } => OBJ_ENHMETADC,
        DeviceContext context => context.IsScreen || context.Surface is not null ? OBJ_DC : OBJ_MEMDC,
        _ => 0,
    };

    /// <summary>With no buffer, returns the size that one needs.</summary>
    public static int GetObjectW(nint handle, int size, void* description) => GdiObject.Find(handle) switch
    {
        GdiFont font => Describe(font.Description, size, description),
        GdiPalette palette => Describe((ushort)palette.Colors.Length, size, description),
        GdiPen pen => Describe(new PenInfo(pen.Style, new(pen.Width, 0), pen.Color), size, description),
        GdiBrush brush => Describe(
            new BrushInfo(brush.Color.A == 0 ? BS_NULL : brush.IsSolid ? BS_SOLID : BS_PATTERN, brush.Color, 0),
            size,
            description),
        DibSection section when size >= sizeof(SectionInfo) =>
            Describe(new SectionInfo(InfoOf(section), section.Layout.ToHeader()), size, description),
        GdiBitmap bitmap => Describe(InfoOf(bitmap), size, description),
        _ => 0,
    };

    public static int GetObjectA(nint handle, int size, void* description) => GdiObject.Find(handle) is GdiFont font
        ? Describe((AnsiLogFont)font.Description, size, description)
        : GetObjectW(handle, size, description);

    public static int DeleteObject(nint handle)
    {
        var found = GdiObject.Find(handle);
        found?.Dispose();
        return Bool(found is not null);
    }

    private static int Describe<T>(T info, int size, void* description)
        where T : unmanaged => description is null ? sizeof(T) : Memory.WriteSized((nint)description, size, info);

    private static BitmapInfo InfoOf(GdiBitmap bitmap) => bitmap switch
    {
        DibSection { Layout: var layout } section =>
            new(0, bitmap.Size, layout.Stride, Planes: 1, layout.ToHeader().Depth, section.Bits),
        { IsMonochrome: true } => new(0, bitmap.Size, bitmap.MonochromeStride, Planes: 1, Depth: 1, 0),
        _ => new(0, bitmap.Size, bitmap.Size.Width * sizeof(uint), Planes: 1, Depth: 32, 0),
    };
}
