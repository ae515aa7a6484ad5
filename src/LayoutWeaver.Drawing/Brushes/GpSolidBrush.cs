using LayoutWeaver.Drawing.Imaging;
using SkiaSharp;

namespace LayoutWeaver.Drawing.Brushes;

internal sealed class GpSolidBrush(uint color) : GpBrush
{
    public override BrushType Type => BrushType.SolidColor;

    public override bool IsTranslucent => Color < Argb.Opaque;

    public uint Color { get; set; } = color;

    public override SKShader CreateShader(in BrushContext context) => SKShader.CreateColor(Color);
}
