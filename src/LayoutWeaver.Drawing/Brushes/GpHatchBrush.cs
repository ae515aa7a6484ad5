using System.Numerics;
using System.Runtime.InteropServices;
using LayoutWeaver.Drawing.Imaging;
using SkiaSharp;

namespace LayoutWeaver.Drawing.Brushes;

/// <summary>A two-colour pattern of device pixels, which no transform affects.</summary>
internal sealed class GpHatchBrush(int style, uint foreground, uint background) : GpBrush
{
    private readonly ulong pattern = HatchPatterns.Of(style);

    public override BrushType Type => BrushType.Hatch;

    public override bool IsTranslucent => (foreground & background) < Argb.Opaque;

    public int Style => style;

    public uint Foreground => foreground;

    public uint Background => background;

    public override SKShader CreateShader(in BrushContext context)
    {
        Span<uint> pixels = stackalloc uint[64];
        for (var i = 0; i < pixels.Length; i++)
        {
            pixels[i] = Argb.Premultiply((long)(pattern << i) < 0 ? foreground : background);
        }

        using var tile = SKImage.FromPixelCopy(Surfaces.Info(8, 8), MemoryMarshal.AsBytes(pixels));
        var toPixels = Matrix3x2.CreateTranslation(context.RenderingOrigin.X, context.RenderingOrigin.Y);
        return tile.ToShader(SKShaderTileMode.Repeat, SKShaderTileMode.Repeat, context.ShaderMatrix(toPixels));
    }
}
