using LayoutWeaver.Drawing.Codecs;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Imaging;
using LayoutWeaver.Drawing.Rendering;

namespace LayoutWeaver.Drawing.FlatApi;

internal static unsafe partial class GdiPlus_Delegate
{
    public static Status GdipCloneImage(nint image, nint* clone) =>
        Run(() => *clone = Images.Add(Images[image].Clone()));

    public static Status GdipDisposeImage(nint image) => Run(() => Images.Delete(image));

    // Images are decoded, and so validated, as they are loaded.
    public static Status GdipImageForceValidation(nint image) => Run(() => _ = Images[image]);

    public static Status GdipGetImageType(nint image, int* isBitmap) =>
        Run(() => *isBitmap = Bool(Images[image] is not null));

    public static Status GdipGetImageWidth(nint image, int* width) =>
        Images.TryGet(image) is { } found ? Give(width, found.Size.Width) : Status.InvalidParameter;

    public static Status GdipGetImageHeight(nint image, int* height) =>
        Images.TryGet(image) is { } found ? Give(height, found.Size.Height) : Status.InvalidParameter;

    public static Status GdipGetImagePixelFormat(nint image, PixelFormat* format) =>
        Images.TryGet(image) is { } found ? Give(format, found.Format) : Status.InvalidParameter;

    public static Status GdipGetImageDimension(nint image, float* width, float* height) =>
        Run(() => (*width, *height) = (Images[image].Size.Width, Images[image].Size.Height));

    public static Status GdipGetImageBounds(nint image, RectangleF* bounds, Unit* unit) =>
        Run(() => (*bounds, *unit) = (Images[image].Bounds, Unit.Pixel));

    public static Status GdipGetImageHorizontalResolution(nint image, float* dpi) =>
        Run(() => *dpi = Images[image].Dpi.Width);

    public static Status GdipGetImageVerticalResolution(nint image, float* dpi) =>
        Run(() => *dpi = Images[image].Dpi.Height);

    public static Status GdipGetImageFlags(nint image, int* flags) => Run(() => *flags = (int)Images[image].Flags);

    public static Status GdipGetImageRawFormat(nint image, Guid* format) =>
        Run(() => *format = Images[image].Origin?.FormatId ?? Codec.MemoryFormatId);

    public static Status GdipImageRotateFlip(nint image, int type) => Run(() => Images[image].RotateFlip(type));

    public static Status GdipGetImageThumbnail(
        nint image, int width, int height, nint* thumbnail, nint abort, nint abortData) =>
        Run(() => *thumbnail = Images.Add(Images[image].Thumbnail(new Size(width, height))));

    public static Status GdipGetImagePaletteSize(nint image, int* size) =>
        Run(() => *size = NativePalette.HeaderSize + (Math.Max(Images[image].Pixels.Palette.Colors.Length, 1) * 4));

    public static Status GdipGetImagePalette(nint image, NativePalette* palette, int size) =>
        Run(() => NativePalette.Write(Images[image].Pixels.Palette, palette, (size - NativePalette.HeaderSize) / 4));

    public static Status GdipSetImagePalette(nint image, NativePalette* palette) =>
        Run(() => Images[image].Pixels.Palette = NativePalette.Read(palette));

    public static Status GdipInitializePalette(
        NativePalette* palette, PaletteType type, int size, int transparency, nint bitmap) =>
        Run(() =>
        {
            var colors = type switch
            {
                PaletteType.Custom => Palette.None,
                PaletteType.Optimal => Quantizer.OptimalPalette(
                    Images[bitmap].Pixels.Readable(Images[bitmap].Bounds), size, transparency != 0),
                _ => Palettes.Fixed(type),
            };
            NativePalette.Write(colors, palette, palette->Count);
        });

    public static Status GdipImageGetFrameDimensionsCount(nint image, int* count) =>
        Run(() => *count = Images[image] is not null ? 1 : 0);

    public static Status GdipImageGetFrameDimensionsList(nint image, Guid* dimensions, int count) =>
        Run(() => CopyOut([Images[image].FrameDimension], dimensions, count));

    public static Status GdipImageGetFrameCount(nint image, Guid* dimension, int* count) =>
        Run(() => *count = Images[image].FrameCount(*dimension));

    public static Status GdipImageSelectActiveFrame(nint image, Guid* dimension, int frame) =>
        Run(() => Images[image].SelectFrame(*dimension, frame));

    // GetPixel and SetPixel ask for the size and format each time, so those functions do without a closure.
    private static Status Give<T>(T* result, T value)
        where T : unmanaged
    {
        *result = value;
        return Status.Ok;
    }
}
