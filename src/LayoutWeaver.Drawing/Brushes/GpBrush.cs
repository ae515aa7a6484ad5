using SkiaSharp;

namespace LayoutWeaver.Drawing.Brushes;

internal abstract class GpBrush : IDisposable
{
    public abstract BrushType Type { get; }

    /// <summary>Whether it may paint a colour that is neither opaque nor clear.</summary>
    public virtual bool IsTranslucent => true;

    public abstract SKShader CreateShader(in BrushContext context);

    /// <summary>Brushes replace their arrays and never change them, so copies can share them.</summary>
    public virtual GpBrush Clone() => (GpBrush)MemberwiseClone();

    public virtual void Dispose()
    {
    }
}
