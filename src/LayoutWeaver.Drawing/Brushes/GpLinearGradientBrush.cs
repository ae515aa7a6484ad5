using System.Numerics;
using System.Runtime.CompilerServices;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Imaging;
using SkiaSharp;

namespace LayoutWeaver.Drawing.Brushes;

/// <summary>A gradient from the left of its rectangle to the right. Any other direction is in its transform.</summary>
internal sealed class GpLinearGradientBrush : GpGradientBrush
{
    private const int MostSteps = 4096;

    /// <summary>The gradient runs at the angle, and just covers the rectangle.</summary>
    public GpLinearGradientBrush(RectangleF rectangle, float degrees, bool angleScalesWithRectangle)
    {
        var (width, height) = (rectangle.Width, rectangle.Height);
        Require.That(width != 0 && height != 0, Status.OutOfMemory);
        var rotation = Transforms.Rotation(degrees);
        var (cos, sin) = (rotation.M11, rotation.M12);
        if (angleScalesWithRectangle)
        {
            var direction = Vector2.Normalize(new Vector2(cos * Math.Abs(height), sin * Math.Abs(width)));
            (cos, sin) = (direction.X, direction.Y);
        }

        var center = rectangle.Center();
        Rectangle = rectangle;
        Transform = Matrix3x2.CreateTranslation(-center.X, -center.Y)
            * Matrix3x2.CreateScale(
                Math.Abs(cos) + Math.Abs(sin * height / width), Math.Abs(cos) + Math.Abs(sin * width / height))
            * new Matrix3x2(cos, sin, -sin, cos, center.X, center.Y);
    }

    public override BrushType Type => BrushType.LinearGradient;

    public override bool IsTranslucent =>
        (Presets.Count > 0 ? Presets.Values.Min() : Colors.Start & Colors.End) < Argb.Opaque;

    public override RectangleF Rectangle { get; }

    public (uint Start, uint End) Colors { get; set; }

    public bool GammaCorrection { get; set; }

    public override WrapMode WrapMode
    {
        set
        {
            Require.That(value != WrapMode.Clamp);
            base.WrapMode = value;
        }
    }

    public static GpLinearGradientBrush Between(PointF start, PointF end)
    {
        // Where the points are in line with an axis, their rectangle becomes a square.
        var bounds = Rectangles.Around([start, end]);
        bounds.Inflate(bounds.Width == 0 ? bounds.Height / 2 : 0, bounds.Height == 0 ? bounds.Width / 2 : 0);
        var degrees = double.RadiansToDegrees(Math.Atan2(end.Y - start.Y, end.X - start.X));
        return new GpLinearGradientBrush(bounds, (float)degrees, angleScalesWithRectangle: false);
    }

    public override SKShader CreateShader(in BrushContext context)
    {
        // The first pixel's sample lies exactly on the seam between tiles: rounding must not push it into the last.
        var toPixels = Transform * context.WorldToSamples.Shifted(PixelGrid.TieBreak / 4, PixelGrid.TieBreak / 4);
        var wanted = Rectangles.Round(2 * Math.Abs(Rectangle.Width) * toPixels.Scales().X);
        var steps = (int)BitOperations.RoundUpToPowerOf2((uint)Math.Clamp(wanted, 256, MostSteps));
        var tiles = TileModes(WrapMode).X == SKShaderTileMode.Mirror ? 2 : 1;
        Span<uint> colors = stackalloc uint[steps * tiles];
        Tabulate(colors[..steps]);
        colors[..(colors.Length - steps)].CopyTo(colors[steps..]);
        colors[steps..].Reverse();
        var toBrush = Transforms.Mapping(new RectangleF(0, 0, 1f / tiles, 1), Rectangle);
        return ColorRamp.CreateShader(colors, toBrush * toPixels, context);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Tabulate(Span<uint> colors)
    {
        for (var i = 0; i < colors.Length; i++)
        {
            var (from, to, share) = ColorsAround((float)i / (colors.Length - 1), Colors.Start, Colors.End);
            colors[i] = Argb.Premultiply(GammaCorrection ? Argb.MixLight(from, to, share) : Argb.Mix(from, to, share));
        }
    }
}
