using SkiaSharp;

namespace LayoutWeaver.Drawing.Rendering;

/// <summary>The canvas and the paint, set up for one operation. Disposing tells the target what changed.</summary>
internal readonly ref struct DrawOperation(DeviceCanvas device, Rectangle area, bool copiesAlpha)
{
    public SKCanvas Canvas => device.Skia;

    public SKPaint Paint => device.Paint;

    /// <summary>The pixels that the operation may change.</summary>
    public Rectangle Area => area;

    /// <summary>Takes the shader over.</summary>
    public void UseShader(SKShader? shader)
    {
        using (shader)
        {
            Paint.Shader = shader;
            Paint.Color = shader is null ? SKColors.Transparent : SKColors.Black;
        }
    }

    /// <summary>To be called before anything is drawn.</summary>
    public void BlendLight() => device.BlendLight(area);

    public void Dispose() => device.End(area, copiesAlpha);
}
