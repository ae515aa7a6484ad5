using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Rendering;

namespace LayoutWeaver.Drawing.FlatApi;

internal static unsafe partial class GdiPlus_Delegate
{
    public static Status GdipGetImageGraphicsContext(nint image, nint* graphics) =>
        Run(() => *graphics =
            Graphics.Add(Metafiles.TryGet(image)?.StartRecording() ?? new GpGraphics(new BitmapTarget(Images[image]))));

    public static Status GdipDeleteGraphics(nint graphics) => Run(() => Graphics.Delete(graphics));

    // Every operation is complete when it returns, so nothing is ever pending.
    public static Status GdipFlush(nint graphics, int intention) => Run(() => Idle(graphics));

    public static Status GdipGetDpiX(nint graphics, float* dpi) => Run(() => *dpi = Idle(graphics).DpiX);

    public static Status GdipGetDpiY(nint graphics, float* dpi) => Run(() => *dpi = Idle(graphics).DpiY);

    public static Status GdipGetNearestColor(nint graphics, uint* color) =>
        Run(() => *color = Idle(graphics).Target.NearestColor(*color));

    public static Status GdipGetCompositingMode(nint graphics, CompositingMode* mode) =>
        Run(() => *mode = State(graphics).Compositing);

    public static Status GdipSetCompositingMode(nint graphics, CompositingMode mode) =>
        Run(() => State(graphics).Compositing = mode);

    public static Status GdipGetCompositingQuality(nint graphics, CompositingQuality* quality) =>
        Run(() => *quality = State(graphics).CompositingQuality);

    public static Status GdipSetCompositingQuality(nint graphics, CompositingQuality quality) =>
        Run(() => State(graphics).CompositingQuality = quality);

    public static Status GdipGetSmoothingMode(nint graphics, SmoothingMode* mode) =>
        Run(() => *mode = State(graphics).Smoothing);

    public static Status GdipSetSmoothingMode(nint graphics, SmoothingMode mode) =>
        Run(() => State(graphics).Smoothing = mode);

    public static Status GdipGetInterpolationMode(nint graphics, InterpolationMode* mode) =>
        Run(() => *mode = State(graphics).Interpolation);

    public static Status GdipSetInterpolationMode(nint graphics, InterpolationMode mode) =>
        Run(() => State(graphics).Interpolation = mode);

    public static Status GdipGetPixelOffsetMode(nint graphics, PixelOffsetMode* mode) =>
        Run(() => *mode = State(graphics).PixelOffset);

    public static Status GdipSetPixelOffsetMode(nint graphics, PixelOffsetMode mode) =>
        Run(() => State(graphics).PixelOffset = mode);

    public static Status GdipGetTextRenderingHint(nint graphics, TextRenderingHint* hint) =>
        Run(() => *hint = State(graphics).TextRenderingHint);

    public static Status GdipSetTextRenderingHint(nint graphics, TextRenderingHint hint) =>
        Run(() => State(graphics).TextRenderingHint = hint);

    public static Status GdipGetTextContrast(nint graphics, int* contrast) =>
        Run(() => *contrast = State(graphics).TextContrast);

    public static Status GdipSetTextContrast(nint graphics, int contrast) =>
        Run(() => State(graphics).TextContrast = contrast);

    public static Status GdipGetPageUnit(nint graphics, Unit* unit) => Run(() => *unit = State(graphics).PageUnit);

    public static Status GdipSetPageUnit(nint graphics, Unit unit) => Run(() => State(graphics).PageUnit = unit);

    public static Status GdipGetPageScale(nint graphics, float* scale) => Run(() => *scale = State(graphics).PageScale);

    public static Status GdipSetPageScale(nint graphics, float scale) => Run(() => State(graphics).PageScale = scale);

    public static Status GdipGetRenderingOrigin(nint graphics, int* x, int* y) =>
        Run(() => (*x, *y) = (State(graphics).RenderingOrigin.X, State(graphics).RenderingOrigin.Y));

    public static Status GdipSetRenderingOrigin(nint graphics, int x, int y) =>
        Run(() => State(graphics).RenderingOrigin = new Point(x, y));

    public static Status GdipSaveGraphics(nint graphics, int* state) => Run(() => *state = Idle(graphics).Save());

    public static Status GdipRestoreGraphics(nint graphics, int state) => Run(() => Idle(graphics).Restore(state));

    public static Status GdipBeginContainer(nint graphics, RectangleF* to, RectangleF* from, Unit unit, int* state) =>
        Run(() => *state = Idle(graphics).BeginContainer(*to, *from, unit));

    public static Status GdipBeginContainerI(nint graphics, Rectangle* to, Rectangle* from, Unit unit, int* state) =>
        Run(() => *state = Idle(graphics).BeginContainer(*to, *from, unit));

    public static Status GdipBeginContainer2(nint graphics, int* state) =>
        Run(() => *state = Idle(graphics).BeginContainer());

    public static Status GdipEndContainer(nint graphics, int state) => GdipRestoreGraphics(graphics, state);

    private static GraphicsState State(nint graphics) => Idle(graphics).State;
}
