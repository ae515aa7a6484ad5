using System.Numerics;
using LayoutWeaver.Drawing.Brushes;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Imaging;
using SkiaSharp;

namespace LayoutWeaver.Drawing.Rendering;

/// <summary>
/// Part of a surface, ready to be sampled. Coordinates count from the corner of <paramref name="Area"/>.
/// </summary>
internal readonly record struct ImageSource(SKBitmap Surface, Rectangle Area, bool IsOpaque)
{
    // A steep shear can make the part of a scaled image that shows far larger than the target.
    private const long MostExcess = 4;
    private const long SmallPixelCount = 1 << 22;
    private const long MostPixels = 1 << 26;

    /// <summary>How far from its own place in the area each point takes its colour.</summary>
    public Vector2 Shift { get; init; }

    public void Draw(GpGraphics graphics, RectangleF part, Matrix3x2 toPixels)
    {
        var mode = graphics.State.Interpolation;
        var filters = mode is not (InterpolationMode.NearestNeighbor or InterpolationMode.Bilinear)
            && Vector2.Distance(toPixels.Scales(), Vector2.One) > 1e-5f;
        var cubic = mode != InterpolationMode.HighQualityBilinear;
        if (!filters || !TryDrawResampled(graphics, part, toPixels, cubic))
        {
            DrawSampled(graphics, part, toPixels, graphics.State.Filter);
        }
    }

    public void DrawTiled(GpGraphics graphics, RectangleF part, Matrix3x2 toPixels, WrapMode wrapMode) =>
        DrawSampled(graphics, part, toPixels, graphics.State.Filter, GpTiledBrush.TileModes(wrapMode));

    private void DrawSampled(
        GpGraphics graphics,
        RectangleF part,
        Matrix3x2 toPixels,
        SKFilterMode filter,
        (SKShaderTileMode X, SKShaderTileMode Y)? tiles = null)
    {
        using var image = Surface.AsImage(Area, IsOpaque);
        using var operation = graphics.Begin(toPixels, toPixels.MapBounds(part), null, antialias: false);
        var sampling = new SKSamplingOptions(filter);
        if (graphics.State.BlendsLight && !IsOpaque && Surface.IsTranslucent(Area))
        {
            operation.BlendLight();
        }

        if (tiles is null && Shift == Vector2.Zero)
        {
            operation.Canvas.DrawImage(image, part.ToSkia(), part.ToSkia(), sampling, operation.Paint);
            return;
        }

        var (x, y) = tiles ?? (SKShaderTileMode.Clamp, SKShaderTileMode.Clamp);
        operation.UseShader(image.ToShader(x, y, sampling, SKMatrix.CreateTranslation(-Shift.X, -Shift.Y)));
        operation.Canvas.DrawRect(part.ToSkia(), operation.Paint);
    }

    // Scales what will show to its size on the device, and leaves Skia to place, flip and turn the result.
    private bool TryDrawResampled(GpGraphics graphics, RectangleF part, Matrix3x2 toPixels, bool cubic)
    {
        var bounds = toPixels.MapBounds(part);
        var snaps = toPixels.KeepsAxes() && bounds.Rounded().HasArea();
        toPixels *= snaps ? Transforms.Mapping(bounds, bounds.Rounded()) : Matrix3x2.Identity;
        var extent = toPixels.Scales() * part.Size.ToVector2();
        var scaled = new RectangleF(default, new SizeF(Vector2.Max(extent, Vector2.One))).Rounded();
        var scaledToPixels = Transforms.Mapping(scaled, part) * toPixels;
        if (!scaledToPixels.IsInvertible())
        {
            return false;
        }

        var visible = graphics.Canvas.VisibleBounds(graphics.State);
        var shown = scaledToPixels.Inverse().MapBounds(visible);
        var window = Rectangle.Intersect(RectangleF.Inflate(shown, 1, 1).RoundedOut(), scaled);
        var mostPixels = Math.Clamp(MostExcess * visible.Width * visible.Height, SmallPixelCount, MostPixels);
        if (!window.HasArea() || (long)window.Width * window.Height > mostPixels)
        {
            return false;
        }

        part.Offset(Shift.X, Shift.Y);
        var source = PixelBuffer.Over(
            Surface.GetAddress(Area.X, Area.Y), Surface.RowBytes, Area.Size, PixelFormat.PArgb32);
        using var result = Resampler.Resample(source, part, scaled.Size, window, cubic);
        var whole = new Rectangle(default, window.Size);
        var resultToPixels = Matrix3x2.CreateTranslation(window.X, window.Y) * scaledToPixels;
        new ImageSource(result, whole, IsOpaque).DrawSampled(
            graphics,
            whole,
            snaps ? Whole(resultToPixels) : resultToPixels,
            snaps ? SKFilterMode.Nearest : SKFilterMode.Linear);
        return true;
    }

    // Without the rounding errors, Skia sees a plain copy.
    private static Matrix3x2 Whole(Matrix3x2 m) => new(
        MathF.Round(m.M11), MathF.Round(m.M12),
        MathF.Round(m.M21), MathF.Round(m.M22),
        MathF.Round(m.M31), MathF.Round(m.M32));
}
