using LayoutWeaver.Drawing.Rendering;
using SkiaSharp;

namespace LayoutWeaver.Drawing.Gdi;

/// <summary>The device context that GetHdc lends. It draws on the pixels of a Graphics until disposed.</summary>
internal sealed class ContextLoan : IDisposable
{
    private readonly RenderTarget target;
    private readonly Rectangle bounds;
    private readonly GdiBitmap? view;

    public ContextLoan(RenderTarget target)
    {
        // A Graphics can outlive its bitmap.
        Require.That(target.Pixels.Handle != 0);
        (this.target, bounds) = (target, new Rectangle(0, 0, target.Pixels.Width, target.Pixels.Height));
        target.BeginDraw(bounds);
        var bitmap = (target as ContextTarget)?.Bitmap ?? (view = ViewOf(target.Pixels));
        Context = new DeviceContext(bitmap, target.Origin, target.Clip is { } clip ? new SKRegion(clip) : null);
    }

    public DeviceContext Context { get; }

    public void Dispose()
    {
        Context.Dispose();
        view?.Dispose();
        target.EndDraw(bounds);
    }

    /// <summary>Shares the pixels, and keeps their memory alive even if their bitmap is disposed first.</summary>
    private static GdiBitmap ViewOf(SKBitmap pixels)
    {
        var shared = new SKBitmap();
        Require.That(pixels.ExtractSubset(shared, pixels.Info.Rect), Status.OutOfMemory);
        return new GdiBitmap(shared) { HasAlpha = true };
    }
}
