using System.Numerics;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Imaging;
using LayoutWeaver.Drawing.Rendering;

namespace LayoutWeaver.Drawing.FlatApi;

internal static unsafe partial class GdiPlus_Delegate
{
    public static Status GdipDrawImage(nint graphics, nint image, float x, float y) =>
        Run(() => DrawAtNaturalSize(graphics, AnyImage(image), AnyImage(image).Frame, new PointF(x, y)));

    public static Status GdipDrawImageI(nint graphics, nint image, int x, int y) =>
        GdipDrawImage(graphics, image, x, y);

    public static Status GdipDrawImageRect(nint graphics, nint image, float x, float y, float width, float height) =>
        Run(() =>
            Draw(graphics, AnyImage(image), AnyImage(image).Frame, new RectangleF(x, y, width, height).Corners()));

    public static Status GdipDrawImageRectI(nint graphics, nint image, int x, int y, int width, int height) =>
        GdipDrawImageRect(graphics, image, x, y, width, height);

    public static Status GdipDrawImagePoints(nint graphics, nint image, PointF* points, int count) =>
        Run(() => Draw(graphics, AnyImage(image), AnyImage(image).Frame, Items(points, count)));

    public static Status GdipDrawImagePointsI(nint graphics, nint image, Point* points, int count) =>
        Run(() => Draw(graphics, AnyImage(image), AnyImage(image).Frame, Floats(points, count)));

    public static Status GdipDrawImagePointRect(
        nint graphics, nint image, float x, float y, float left, float top, float width, float height, Unit unit) =>
        Run(() =>
        {
            var from = AnyImage(image).ToPixels(new(left, top, width, height), unit);
            DrawAtNaturalSize(graphics, AnyImage(image), from, new PointF(x, y));
        });

    public static Status GdipDrawImagePointRectI(
        nint graphics, nint image, int x, int y, int left, int top, int width, int height, Unit unit) =>
        GdipDrawImagePointRect(graphics, image, x, y, left, top, width, height, unit);

    public static Status GdipDrawImageRectRect(
        nint graphics, nint image, float x, float y, float toWidth, float toHeight, float left, float top, float width,
        float height, Unit unit, nint attributes, nint abort, nint abortData) =>
        Run(() =>
        {
            PointF[] to = [new(x, y), new(x + toWidth, y), new(x, y + toHeight)];
            DrawPart(graphics, image, to, new(left, top, width, height), unit, attributes, abort, abortData);
        });

    public static Status GdipDrawImageRectRectI(
        nint graphics, nint image, int x, int y, int toWidth, int toHeight, int left, int top, int width, int height,
        Unit unit, nint attributes, nint abort, nint abortData) =>
        GdipDrawImageRectRect(
            graphics, image, x, y, toWidth, toHeight, left, top, width, height, unit, attributes, abort, abortData);

    public static Status GdipDrawImagePointsRect(
        nint graphics, nint image, PointF* points, int count, float left, float top, float width, float height,
        Unit unit, nint attributes, nint abort, nint abortData) => Run(() =>
        DrawPart(
            graphics, image, Items(points, count), new(left, top, width, height), unit, attributes, abort, abortData));

    public static Status GdipDrawImagePointsRectI(
        nint graphics, nint image, Point* points, int count, int left, int top, int width, int height, Unit unit,
        nint attributes, nint abort, nint abortData) => Run(() =>
        DrawPart(
            graphics, image, Floats(points, count), new(left, top, width, height), unit, attributes, abort, abortData));

    public static Status GdipDrawImageFX(
        nint graphics, nint image, RectangleF* source, nint matrix, nint effect, nint attributes, Unit unit) =>
        Run(() =>
        {
            using var copy = Images[image].Clone(Images[image].Bounds, PixelFormat.Argb32);
            Effects.Optional(effect)?.Apply(copy, copy.Bounds);
            var from = source == null ? copy.Bounds : copy.ToPixels(*source, unit);
            Span<PointF> to = [from.Location, new(from.Right, from.Top), new(from.Left, from.Bottom)];
            MatrixOrIdentity(matrix).Map(to);
            Idle(graphics).DrawImage(copy, from, to, ImageAttributes.Optional(attributes));
        });

    public static Status GdipCreateCachedBitmap(nint bitmap, nint graphics, nint* cached) =>
        Run(() => *cached = Images.Add(Images[bitmap].Clone(Images[bitmap].Bounds, PixelFormat.PArgb32)));

    public static Status GdipDeleteCachedBitmap(nint cached) => GdipDisposeImage(cached);

    public static Status GdipDrawCachedBitmap(nint graphics, nint cached, int x, int y) => Run(() =>
    {
        Require.That(Idle(graphics).WorldToDevice.WithoutTranslation() == Matrix3x2.Identity, Status.WrongState);
        Idle(graphics).DrawImage(Images[cached], Images[cached].Bounds, new RectangleF(new(x, y), Images[cached].Size));
    });

    private static void DrawAtNaturalSize(nint graphics, IImage image, RectangleF from, PointF to) =>
        Draw(graphics, image, from, new RectangleF(to, Idle(graphics).NaturalSize(image, from.Size)).Corners());

    private static void DrawPart(
        nint graphics, nint image, ReadOnlySpan<PointF> to, RectangleF from, Unit unit, nint attributes, nint abort,
        nint abortData)
    {
        Require.That(abort == 0 || ((delegate* unmanaged<nint, int>)abort)(abortData) == 0, Status.Aborted);
        var source = AnyImage(image);
        Draw(graphics, source, source.ToPixels(from, unit), to, ImageAttributes.Optional(attributes));
    }
}
