using System.Numerics;
using LayoutWeaver.Drawing.Brushes;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Imaging;

namespace LayoutWeaver.Drawing.Rendering;

internal static class ImageDrawing
{
    public const int DefaultThumbnailSide = 120;

    /// <summary>GDI+ gives a sample that falls between two pixels to the later one, and Skia to the earlier.</summary>
    private const float SampleTieBreak = 1f / 512;

    /// <summary>The size, in page units, that so many of the image's pixels have at its resolution.</summary>
    public static SizeF NaturalSize(this GpGraphics graphics, IImage image, SizeF pixels) => new(
        pixels.Width * graphics.DpiX / image.Dpi.Width / graphics.PageUnitSize.X,
        pixels.Height * graphics.DpiY / image.Dpi.Height / graphics.PageUnitSize.Y);

    public static RectangleF ToPixels(this IImage image, RectangleF area, Unit unit)
    {
        Require.That(unit is >= Unit.Pixel and <= Unit.Millimeter);
        var (x, y) = (unit.InPixels(image.Dpi.Width), unit.InPixels(image.Dpi.Height));
        return new RectangleF(area.X * x, area.Y * y, area.Width * x, area.Height * y);
    }

    public static GpBitmap Thumbnail(this GpBitmap image, Size size)
    {
        size = size.IsEmpty ? new Size(DefaultThumbnailSide, DefaultThumbnailSide) : size;
        Require.That(PixelFormat.PArgb32.CanHold(size), Status.OutOfMemory);
        var scaled = Resampler.Resample(image.Pixels.Surface.AsBuffer(), image.Bounds, size, new(default, size), false);
        return GpBitmap.FromSurface(scaled, PixelFormat.PArgb32);
    }

    public static void DrawImage(this GpGraphics graphics, GpBitmap image, RectangleF from, RectangleF to) =>
        graphics.DrawImage(image, from, [to.Location, new(to.Right, to.Top), new(to.Left, to.Bottom)], null);

    /// <summary>Draws part of an image, in its pixels, on the parallelogram with these three corners.</summary>
    public static void DrawImage(
        this GpGraphics graphics,
        GpBitmap image,
        RectangleF from,
        ReadOnlySpan<PointF> to,
        GpImageAttributes? attributes)
    {
        Require.That(to.Length != 4, Status.NotImplemented);
        Require.That(to.Length == 3);
        image.RequireUnlocked();
        if (graphics.Target is VectorTarget vector)
        {
            vector.DrawImage(graphics, image, from, to, attributes);
            return;
        }

        var isEmpty = from.Width == 0 || from.Height == 0;
        var toPixels = isEmpty ? default : Transforms.Mapping(from, to) * graphics.WorldToPixels;
        if (!toPixels.IsInvertible())
        {
            return;
        }

        from = from.Normalized();
        var inside = RectangleF.Intersect(from, image.Bounds);
        var overhangs = !((RectangleF)image.Bounds).Contains(from);
        var wraps = overhangs && attributes is { WrapMode: not WrapMode.Clamp };
        if (overhangs && !wraps && attributes is { OutsideColor: not 0 and var color })
        {
            using var operation = graphics.Begin(toPixels, toPixels.MapBounds(from), null, antialias: false);
            using var margin = new GpPath().AddRectangle(from).AddRectangle(inside).ToSkia();
            operation.Paint.Color = color;
            operation.Canvas.DrawPath(margin, operation.Paint);
        }

        var area = wraps ? image.Bounds : Rectangle.Intersect(inside.RoundedOut(), image.Bounds);
        if (!area.HasArea())
        {
            return;
        }

        // An image that is drawn onto itself is copied first, or it would change while it is being read.
        var adjustment = attributes?.For(ColorAdjustType.Bitmap)
            ?? (graphics.Target is BitmapTarget target && target.Bitmap == image ? new ColorAdjustment() : null);
        using var copy = adjustment?.Apply(image.Pixels, area);
        var source = copy is null
            ? new ImageSource(image.Pixels.SurfaceAt(area), area, image.Pixels.IsOpaque)
            : new ImageSource(copy, new Rectangle(default, area.Size), IsOpaque: false);
        var shift = SampleShift(graphics.State, toPixels);
        source = source with { Shift = shift };
        if (wraps)
        {
            source.DrawTiled(graphics, from, toPixels, attributes!.WrapMode);
        }
        else
        {
            // A smooth filter keeps the image's edges solid, where GDI+ would fade them.
            var sampled = new RectangleF(new PointF(-shift), image.Size);
            var cuts = graphics.State.Interpolation == InterpolationMode.NearestNeighbor
                && attributes?.WrapMode is null or WrapMode.Clamp;
            inside = RectangleF.Intersect(from, cuts ? sampled : RectangleF.Union(sampled, image.Bounds));
            inside.Offset(-area.X, -area.Y);
            source.Draw(graphics, inside, Matrix3x2.CreateTranslation(area.X, area.Y) * toPixels);
        }
    }

    /// <summary>
    /// Unless pixels are offset by a half, GDI+ lines up the centres of the first pixels of the image and of its copy,
    /// where Skia lines up their corners. The filters that average a shrinking image stay centred.
    /// </summary>
    private static Vector2 SampleShift(GraphicsState state, Matrix3x2 toPixels)
    {
        var shift = state.CenterOffset * (Vector2.One - (Vector2.One / toPixels.Scales()));
        var isOnGrid = toPixels.M31 % 1 == 0 && toPixels.M32 % 1 == 0;
        return state.Interpolation switch
        {
            _ when shift.Length() < SampleTieBreak && isOnGrid => Vector2.Zero,
            InterpolationMode.NearestNeighbor => shift + new Vector2(SampleTieBreak),
            InterpolationMode.Bilinear => shift,
            _ => Vector2.Max(shift, Vector2.Zero),
        };
    }
}
