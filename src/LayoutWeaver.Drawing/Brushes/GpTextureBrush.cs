using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Imaging;
using SkiaSharp;

namespace LayoutWeaver.Drawing.Brushes;

/// <summary>A TextureBrush, which owns its image.</summary>
internal sealed class GpTextureBrush(GpBitmap image) : GpTiledBrush
{
    public override BrushType Type => BrushType.Texture;

    public override bool IsTranslucent => image.Pixels.Surface.IsTranslucent(image.Bounds);

    public GpBitmap Image => image;

    public static GpTextureBrush Of(GpBitmap source, Rectangle area, WrapMode wrapMode, ColorAdjustment? adjustment)
    {
        Require.Defined(wrapMode);
        Require.That(area.HasAreaWithin(source.Bounds), Status.OutOfMemory);
        var image = adjustment is null
            ? source.Clone(area, source.Format)
            : GpBitmap.FromSurface(adjustment.Apply(source.Pixels, area), PixelFormat.Argb32);
        return new GpTextureBrush(image) { WrapMode = wrapMode };
    }

    public override SKShader CreateShader(in BrushContext context)
    {
        using var tile = image.Pixels.Surface.AsImage(image.Bounds);
        return Tile(tile, context.Filter, context.ShaderMatrix(Transform * context.WorldToPixels));
    }

    public override GpBrush Clone() => new GpTextureBrush(image.Clone()) { Transform = Transform, WrapMode = WrapMode };

    public override void Dispose()
    {
        image.Dispose();
        base.Dispose();
    }
}
