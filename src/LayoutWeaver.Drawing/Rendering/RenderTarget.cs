using LayoutWeaver.Drawing.Geometry;
using SkiaSharp;

namespace LayoutWeaver.Drawing.Rendering;

/// <summary>The pixels that a Graphics draws on: a bitmap's, or those behind a window or a device context.</summary>
internal abstract class RenderTarget
{
    /// <summary>32-bit BGRA pixels. The target owns them; a Graphics keeps their memory alive while it draws.</summary>
    public abstract SKBitmap Pixels { get; }

    public virtual Rectangle Bounds => new(0, 0, Pixels.Width, Pixels.Height);

    /// <summary>Where the device's (0, 0) lies in <see cref="Pixels"/>. Read when the Graphics is created.</summary>
    public virtual Point Origin => Point.Empty;

    /// <summary>The part of <see cref="Pixels"/> that may change, or null for all. Copied by the Graphics.</summary>
    public virtual SKRegion? Clip => null;

    public virtual float DpiX => Units.DefaultDpi;

    public virtual float DpiY => Units.DefaultDpi;

    /// <summary>A printer's display unit is a hundredth of an inch, where a screen's is a pixel.</summary>
    public virtual bool IsPrinter => false;

    /// <summary>Whether the target has no alpha channel, so that transparent colours copied to it go black.</summary>
    public virtual bool IsOpaque => false;

    /// <summary>The colour that the target would show for the given one.</summary>
    public virtual uint NearestColor(uint color) => color;

    /// <summary>Called before an operation that may change <paramref name="area"/> of the pixels.</summary>
    public virtual void BeginDraw(Rectangle area)
    {
    }

    public virtual void EndDraw(Rectangle area)
    {
    }

    /// <summary>Called once, when the Graphics is deleted.</summary>
    public virtual void Release()
    {
    }
}
