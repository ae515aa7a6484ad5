using System.Collections.Concurrent;
using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Interop;
using LayoutWeaver.Drawing.Text;
using LayoutWeaver.Drawing.Text.Fonts;
using static LayoutWeaver.Drawing.Interop.StockObject;

namespace LayoutWeaver.Drawing.Gdi;

/// <summary>The brushes, pens and fonts that the system owns.</summary>
internal static class StockObjects
{
    private const int MessageFontPixels = 12, DialogFontPixels = 11;

    private static readonly ConcurrentDictionary<int, GdiBrush> Brushes = new();
    private static readonly Lazy<GdiFont> LazyMessageFont = new(() => Stock(DescribeMessageFont(Display.Dpi)));
    private static readonly Lazy<GdiFont> LazyDialogFont =
        new(() => Stock(Describe("Microsoft Sans Serif", DialogFontPixels, Display.Dpi)));

    public static GdiPen BlackPen { get; } = new(Color.Black) { IsStock = true };

    /// <summary>These two stand for whatever colours a context has been given for them.</summary>
    public static GdiPen ContextPen { get; } = new(Color.Black) { IsStock = true };

    public static GdiBrush ContextBrush { get; } = new(Color.White) { IsStock = true };

    public static GdiPalette Palette { get; } = new() { IsStock = true };

    /// <summary>The font of captions, menus and messages, and so of every control by default.</summary>
    public static GdiFont MessageFont => LazyMessageFont.Value;

    private static GdiPen WhitePen { get; } = new(Color.White) { IsStock = true };

    private static GdiPen NullPen { get; } = new(Color.Transparent) { IsStock = true };

    public static GdiBrush Brush(Color color) =>
        Brushes.GetOrAdd(color.ToArgb(), argb => new GdiBrush(Color.FromArgb(argb)) { IsStock = true });

    /// <summary>The object that GetStockObject knows by an index.</summary>
    public static GdiObject? Find(StockObject index) => index switch
    {
        WHITE_BRUSH => Brush(Color.White),
        LTGRAY_BRUSH => Brush(Color.Silver),
        GRAY_BRUSH => Brush(Color.Gray),
        DKGRAY_BRUSH => Brush(Color.FromArgb(0x40, 0x40, 0x40)),
        BLACK_BRUSH => Brush(Color.Black),
        NULL_BRUSH => Brush(Color.Transparent),
        WHITE_PEN => WhitePen,
        BLACK_PEN => BlackPen,
        NULL_PEN => NullPen,
        DC_BRUSH => ContextBrush,
        DC_PEN => ContextPen,
        DEFAULT_PALETTE => Palette,
        >= OEM_FIXED_FONT and <= DEFAULT_GUI_FONT => LazyDialogFont.Value,
        _ => null,
    };

    public static LogFont DescribeMessageFont(int dpi) =>
        Describe("Segoe UI", MessageFontPixels, dpi) with { CharSet = LogFont.DefaultCharSet };

    private static LogFont Describe(string face, int emPixels, int dpi) => new()
    {
        FaceName = face,
        Height = -Display.Scale(emPixels, dpi),
        Style = FontStyles.Regular,
    };

    private static GdiFont Stock(LogFont description) => new(description) { IsStock = true };
}
