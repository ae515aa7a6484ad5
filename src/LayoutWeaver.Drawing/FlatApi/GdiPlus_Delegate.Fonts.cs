using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Interop;
using LayoutWeaver.Drawing.Text;
using LayoutWeaver.Drawing.Text.Fonts;

namespace LayoutWeaver.Drawing.FlatApi;

internal static unsafe partial class GdiPlus_Delegate
{
    internal static HandleTable<GpFont> Fonts { get; } = new();

    public static Status GdipCreateFont(nint family, float emSize, FontStyles style, Unit unit, nint* font) => Run(() =>
    {
        Require.That(emSize > 0 && float.IsFinite(emSize) && Require.Defined(unit) != Unit.Display);
        Require.That(Families[family].IsAvailable(style), Status.FontStyleNotFound);
        *font = Fonts.Add(new GpFont(Families[family], emSize, style, unit));
    });

    public static Status GdipCreateFontFromLogfontW(nint deviceContext, LogFont* description, nint* font) => Run(() =>
    {
        Require.That(description != null);
        Require.That(description->FaceName.Length > 0, Status.NotTrueTypeFont);
        *font = Fonts.Add(description->Resolve(FontCatalog.Shared));
    });

    public static Status GdipCloneFont(nint font, nint* clone) => Run(() => *clone = Fonts.Add(Fonts[font]));

    public static Status GdipDeleteFont(nint font) => Run(() => Fonts.Delete(font));

    public static Status GdipGetFamily(nint font, nint* family) =>
        Run(() => *family = Families.Borrow(Fonts[font].Family));

    public static Status GdipGetFontStyle(nint font, FontStyles* style) => Run(() => *style = Fonts[font].Style);

    public static Status GdipGetFontSize(nint font, float* size) => Run(() => *size = Fonts[font].Size);

    public static Status GdipGetFontUnit(nint font, Unit* unit) => Run(() => *unit = Fonts[font].Unit);

    public static Status GdipGetFontHeight(nint font, nint graphics, float* height) => graphics == 0
        ? GdipGetFontHeightGivenDPI(font, Units.DefaultDpi, height)
        : Run(() => *height = Fonts[font].LineSpacingAt(Fonts[font].SizeOn(Idle(graphics))));

    public static Status GdipGetFontHeightGivenDPI(nint font, float dpi, float* height) =>
        Run(() => *height = Fonts[font].LineSpacingAt(Fonts[font].SizeInPixels(dpi)));

    public static Status GdipGetLogFontW(nint font, nint graphics, LogFont* description) =>
        Run(() => *description = Fonts[font].ToLogFont(Idle(graphics)));
}
