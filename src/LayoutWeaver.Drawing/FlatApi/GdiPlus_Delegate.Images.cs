using LayoutWeaver.Drawing.Codecs;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Imaging;
using LayoutWeaver.Drawing.Rendering;

namespace LayoutWeaver.Drawing.FlatApi;

internal static unsafe partial class GdiPlus_Delegate
{
    public static Status GdipCloneImage(nint image, nint* clone) =>
        Run(() => *clone = Metafiles.TryGet(image) is { } found ? Open(found.Data) : Images.Add(Images[image].Clone()));

    public static Status GdipDisposeImage(nint image) =>
        Run(() => (Metafiles.TryGet(image) is null ? Images.Delete : (Action<nint>)Metafiles.Delete)(image));

    // Images are decoded, and so validated, as they are loaded.
    public static Status GdipImageForceValidation(nint image) => Run(() => AnyImage(image));

    public static Status GdipGetImageType(nint image, int* type)
    {
        const int ImageTypeBitmap = 1, ImageTypeMetafile = 2;
        return Run(() => *type = AnyImage(image) is GpBitmap ? ImageTypeBitmap : ImageTypeMetafile);
    }

    public static Status GdipGetImageWidth(nint image, int* width) =>
        FindImage(image) is { } found ? Give(width, found.Size.Width) : Status.InvalidParameter;

    public static Status GdipGetImageHeight(nint image, int* height) =>
        FindImage(image) is { } found ? Give(height, found.Size.Height) : Status.InvalidParameter;

    public static Status GdipGetImagePixelFormat(nint image, PixelFormat* format) =>
        FindImage(image) is { } found ? Give(format, found.Format) : Status.InvalidParameter;

    public static Status GdipGetImageDimension(nint image, float* width, float* height) => Run(() =>
    {
        var size = Metafiles.TryGet(image)?.PhysicalSize ?? Images[image].Size;
        (*width, *height) = (size.Width, size.Height);
    });

    public static Status GdipGetImageBounds(nint image, RectangleF* bounds, Unit* unit) =>
        Run(() => (*bounds, *unit) = (AnyImage(image).Frame, Unit.Pixel));

    public static Status GdipGetImageHorizontalResolution(nint image, float* dpi) =>
        Run(() => *dpi = AnyImage(image).Dpi.Width);

    public static Status GdipGetImageVerticalResolution(nint image, float* dpi) =>
        Run(() => *dpi = AnyImage(image).Dpi.Height);

    public static Status GdipGetImageFlags(nint image, int* flags) => Run(() => *flags = (int)AnyImage(image).Flags);

    public static Status GdipGetImageRawFormat(nint image, Guid* format) =>
        Run(() => *format = AnyImage(image).Origin?.FormatId ?? Codec.MemoryFormatId);

    public static Status GdipImageRotateFlip(nint image, int type) => Run(() => Images[image].RotateFlip(type));

    public static Status GdipGetImageThumbnail(
        nint image, int width, int height, nint* thumbnail, nint abort, nint abortData) =>
        Run(() => *thumbnail = Images.Add(
            Metafiles.TryGet(image)?.Thumbnail(new(width, height)) ?? Images[image].Thumbnail(new(width, height))));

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
        Run(() => *count = Annotated(image) is not null ? 1 : 0);

    public static Status GdipImageGetFrameDimensionsList(nint image, Guid* dimensions, int count) =>
        Run(() => CopyOut([Annotated(image).FrameDimension], dimensions, count));

    public static Status GdipImageGetFrameCount(nint image, Guid* dimension, int* count) =>
        Run(() => *count = Annotated(image).FrameCount(*dimension));

    public static Status GdipImageSelectActiveFrame(nint image, Guid* dimension, int frame) =>
        Run(() => Annotated(image).SelectFrame(*dimension, frame));

    // GetPixel and SetPixel ask for the size and format each time, so those functions do without a closure.
    private static Status Give<T>(T* result, T value)
        where T : unmanaged
    {
        *result = value;
        return Status.Ok;
    }
}
