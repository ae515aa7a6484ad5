using System.Numerics;
using LayoutWeaver.Drawing.Brushes;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Imaging;

namespace LayoutWeaver.Drawing.FlatApi;

internal static unsafe partial class GdiPlus_Delegate
{
    public static Status GdipCloneBrush(nint brush, nint* clone) =>
        Run(() => *clone = Brushes.Add(Brushes[brush].Clone()));

    public static Status GdipDeleteBrush(nint brush) => Run(() => Brushes.Delete(brush));

    public static Status GdipCreateSolidFill(uint color, nint* brush) =>
        Run(() => *brush = Brushes.Add(new GpSolidBrush(color)));

    public static Status GdipGetSolidFillColor(nint brush, uint* color) =>
        Run(() => *color = Brushes.Get<GpSolidBrush>(brush).Color);

    public static Status GdipSetSolidFillColor(nint brush, uint color) =>
        Run(() => Brushes.Get<GpSolidBrush>(brush).Color = color);

    public static Status GdipCreateHatchBrush(int style, uint foreground, uint background, nint* brush) =>
        Run(() => *brush = Brushes.Add(new GpHatchBrush(style, foreground, background)));

    public static Status GdipGetHatchStyle(nint brush, int* style) =>
        Run(() => *style = Brushes.Get<GpHatchBrush>(brush).Style);

    public static Status GdipGetHatchForegroundColor(nint brush, uint* color) =>
        Run(() => *color = Brushes.Get<GpHatchBrush>(brush).Foreground);

    public static Status GdipGetHatchBackgroundColor(nint brush, uint* color) =>
        Run(() => *color = Brushes.Get<GpHatchBrush>(brush).Background);

    public static Status GdipCreateTexture(nint image, WrapMode wrapMode, nint* brush) =>
        Run(() => WithPixels(
            image, tile => *brush = Brushes.Add(GpTextureBrush.Of(tile, tile.Bounds, wrapMode, null))));

    public static Status GdipCreateTexture2(
        nint image, WrapMode wrapMode, float x, float y, float width, float height, nint* brush) =>
        Run(() => WithPixels(
            image, tile => *brush = Brushes.Add(GpTextureBrush.Of(tile, Whole(x, y, width, height), wrapMode, null))));

    public static Status GdipCreateTexture2I(
        nint image, WrapMode wrapMode, int x, int y, int width, int height, nint* brush) =>
        GdipCreateTexture2(image, wrapMode, x, y, width, height, brush);

    public static Status GdipCreateTextureIA(
        nint image, nint attributes, float x, float y, float width, float height, nint* brush) =>
        Run(() =>
        {
            var given = ImageAttributes.Optional(attributes);
            var (wrapMode, adjustment) = (given?.WrapMode ?? WrapMode.Tile, given?.For(ColorAdjustType.Bitmap));
            WithPixels(image, tile =>
                *brush = Brushes.Add(GpTextureBrush.Of(tile, Whole(x, y, width, height), wrapMode, adjustment)));
        });

    public static Status GdipCreateTextureIAI(
        nint image, nint attributes, int x, int y, int width, int height, nint* brush) =>
        GdipCreateTextureIA(image, attributes, x, y, width, height, brush);

    public static Status GdipGetTextureImage(nint brush, nint* image) => Run(() =>
    {
        var tile = Brushes.Get<GpTextureBrush>(brush).Image;
        *image = Images.Add(tile.Clone(tile.Bounds, PixelFormat.PArgb32));
    });

    public static Status GdipGetTextureWrapMode(nint brush, WrapMode* wrapMode) =>
        Run(() => *wrapMode = Tiled(brush).WrapMode);

    public static Status GdipSetTextureWrapMode(nint brush, WrapMode wrapMode) =>
        Run(() => Tiled(brush).WrapMode = wrapMode);

    public static Status GdipGetTextureTransform(nint brush, nint matrix) =>
        Run(() => Matrices[matrix].Value = Tiled(brush).Transform);

    public static Status GdipSetTextureTransform(nint brush, nint matrix) =>
        Run(() => Tiled(brush).Transform = Matrices[matrix].Value.Invertible());

    public static Status GdipResetTextureTransform(nint brush) =>
        Run(() => Tiled(brush).Transform = Matrix3x2.Identity);

    public static Status GdipMultiplyTextureTransform(nint brush, nint matrix, MatrixOrder order) =>
        Run(() => Multiply(ref Tiled(brush).Transform, matrix, order));

    public static Status GdipTranslateTextureTransform(nint brush, float x, float y, MatrixOrder order) =>
        Run(() => Tiled(brush).Transform.Combine(Matrix3x2.CreateTranslation(x, y), order));

    public static Status GdipScaleTextureTransform(nint brush, float x, float y, MatrixOrder order) =>
        Run(() => Tiled(brush).Transform.Combine(Matrix3x2.CreateScale(x, y), order));

    public static Status GdipRotateTextureTransform(nint brush, float angle, MatrixOrder order) =>
        Run(() => Tiled(brush).Transform.Combine(Transforms.Rotation(angle), order));

    // Gradients have the same transform and wrap mode as textures, so their entry points lead here.
    private static GpTiledBrush Tiled(nint brush) => Brushes.Get<GpTiledBrush>(brush);

    private static Rectangle Whole(float x, float y, float width, float height) =>
        new(Rectangles.Round(x), Rectangles.Round(y), Rectangles.Round(width), Rectangles.Round(height));
}
