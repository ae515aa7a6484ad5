using LayoutWeaver.Drawing.Brushes;
using LayoutWeaver.Drawing.Codecs;
using LayoutWeaver.Drawing.Imaging;
using LayoutWeaver.Drawing.Rendering;

namespace LayoutWeaver.Drawing.FlatApi;

internal static unsafe partial class GdiPlus_Delegate
{
    public static Status GdipCreateImageAttributes(nint* attributes) =>
        Run(() => *attributes = ImageAttributes.Add(new GpImageAttributes()));

    public static Status GdipCloneImageAttributes(nint attributes, nint* clone) =>
        Run(() => *clone = ImageAttributes.Add(ImageAttributes[attributes] with { }));

    public static Status GdipDisposeImageAttributes(nint attributes) => Run(() => ImageAttributes.Delete(attributes));

    public static Status GdipSetImageAttributesWrapMode(nint attributes, WrapMode wrapMode, uint color, int clamp) =>
        Run(() => (ImageAttributes[attributes].WrapMode, ImageAttributes[attributes].OutsideColor) = (wrapMode, color));

    public static Status GdipSetImageAttributesNoOp(nint attributes, ColorAdjustType type, int enable) =>
        Adjust(attributes, type, colors => colors with { IsOff = enable != 0 });

    public static Status GdipSetImageAttributesColorMatrix(
        nint attributes, ColorAdjustType type, int enable, float* matrix, float* grays, int flags) =>
        Adjust(attributes, type, colors => colors with
        {
            // The flags are Default, SkipGrays and AltGrays.
            Matrices = (enable, flags) switch
            {
                (0, _) => null,
                (_, 0) => (ColorMatrixAt(matrix), ColorMatrixAt(matrix)),
                (_, 1) => (ColorMatrixAt(matrix), null),
                (_, 2) => (ColorMatrixAt(matrix), ColorMatrixAt(grays)),
                _ => throw new StatusException(Status.InvalidParameter),
            },
        });

    public static Status GdipSetImageAttributesThreshold(
        nint attributes, ColorAdjustType type, int enable, float threshold) =>
        Adjust(attributes, type, colors => colors with { Threshold = enable != 0 ? threshold : null });

    public static Status GdipSetImageAttributesGamma(nint attributes, ColorAdjustType type, int enable, float gamma) =>
        Adjust(attributes, type, colors =>
        {
            Require.That(enable == 0 || gamma > 0);
            return colors with { Gamma = enable != 0 ? gamma : null };
        });

    public static Status GdipSetImageAttributesColorKeys(
        nint attributes, ColorAdjustType type, int enable, uint low, uint high) =>
        Adjust(attributes, type, colors =>
        {
            Require.That(enable == 0 || ColorAdjustment.IsBetween(low, low, high));
            return colors with { ColorKey = enable != 0 ? (low, high) : null };
        });

    public static Status GdipSetImageAttributesOutputChannel(
        nint attributes, ColorAdjustType type, int enable, int channel) =>
        Adjust(attributes, type, colors =>
        {
            Require.That(enable == 0 || channel is >= 0 and <= 3);
            return colors with { OutputChannel = enable != 0 ? channel : null };
        });

    public static Status GdipSetImageAttributesOutputChannelColorProfile(
        nint attributes, ColorAdjustType type, int enable, char* path) =>
        Adjust(attributes, type, colors => colors with
        {
            InkCoverage = enable != 0 ? InkProfile.Load(Existing(path)).Coverage : null,
        });

    public static Status GdipSetImageAttributesRemapTable(
        nint attributes, ColorAdjustType type, int enable, int count, uint* pairs) =>
        Adjust(attributes, type, colors =>
        {
            Require.That(enable == 0 || count > 0);
            return colors with { Remap = enable != 0 ? RemapAt(pairs, count) : null };
        });

    public static Status GdipGetImageAttributesAdjustedPalette(
        nint attributes, NativePalette* palette, ColorAdjustType type) =>
        Run(() =>
        {
            Require.That(Require.Defined(type) != ColorAdjustType.Default);
            ImageAttributes[attributes].For(type)?.Apply(Items(&palette->FirstColor, palette->Count));
        });

    public static Status GdipCreateEffect(Guid kind, nint* effect) =>
        Run(() => *effect = Effects.Add(new GpEffect(kind)));

    public static Status GdipDeleteEffect(nint effect) => Run(() => Effects.Delete(effect));

    // System.Drawing passes the size of a reference for a colour matrix, so the effect says how much there is to read.
    public static Status GdipSetEffectParameters(nint effect, byte* parameters, int size) =>
        Run(() => Effects[effect].SetParameters(Items(parameters, Effects[effect].ParametersSize)));

    public static Status GdipBitmapApplyEffect(
        nint bitmap, nint effect, int* edges, int useAuxiliary, void* auxiliary, int* auxiliarySize) =>
        Run(() =>
        {
            var area = edges == null
                ? Images[bitmap].Bounds
                : Rectangle.FromLTRB(edges[0], edges[1], edges[2], edges[3]);
            Effects[effect].Apply(Images[bitmap], area);
        });

    private static Status Adjust(
        nint attributes, ColorAdjustType type, Func<ColorAdjustment, ColorAdjustment> change) =>
        Run(() => ImageAttributes[attributes].Change(type, change));

    private static ColorMatrix ColorMatrixAt(float* elements) => new(Items(elements, ColorMatrix.ElementCount));

    private static Dictionary<uint, uint> RemapAt(uint* pairs, int count) => Items(pairs, count * 2).ToArray().Chunk(2)
        .DistinctBy(pair => pair[0])
        .ToDictionary(pair => pair[0], pair => pair[1]);
}
