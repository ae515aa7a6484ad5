using LayoutWeaver.Drawing.Brushes;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Imaging;
using SkiaSharp;

namespace LayoutWeaver.Drawing.Printing;

/// <summary>Linear gradients as Skia's own, which a PDF holds as a formula and not as pixels.</summary>
internal static class Shadings
{
    private const int BlendSteps = 129;

    /// <summary>What a shape may pass the ends of its gradient by, as a share of it, and still not repeat it.</summary>
    private const float Slack = 0.01f;

    public static SKPaint CreatePaint(GpLinearGradientBrush brush, RectangleF bounds)
    {
        var isEven = brush is { Blend.Count: < 2, Presets.Count: 0, GammaCorrection: false }
            && (brush.Colors.Start & brush.Colors.End) >= Argb.Opaque;
        var colors = new uint[isEven ? 2 : BlendSteps];
        brush.Tabulate(colors);
        Argb.Unpremultiply(colors);

        // Every viewer draws a single run well, and some are slow at one that repeats.
        var toWorld = Transforms.Mapping(new RectangleF(0, 0, 1, 1), brush.Rectangle) * brush.Transform;
        var tiling = toWorld.Inverse().MapBounds(bounds) is { Left: > -Slack, Right: < 1 + Slack }
            ? SKShaderTileMode.Clamp
            : GpTiledBrush.TileModes(brush.WrapMode).X;
        using var shader = SKShader.CreateLinearGradient(
            default, new(1, 0), Array.ConvertAll(colors, color => (SKColor)color), null, tiling, toWorld.ToSkia());
        return new SKPaint { IsAntialias = true, Shader = shader };
    }
}
