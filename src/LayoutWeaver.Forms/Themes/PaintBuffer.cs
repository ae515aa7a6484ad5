using LayoutWeaver.Drawing.Gdi;

namespace LayoutWeaver.Forms.Themes;

/// <summary>A bitmap to paint on in the coordinates of another context, and then copy there.</summary>
internal sealed class PaintBuffer : GdiObject
{
    private readonly GdiBitmap bitmap;

    public PaintBuffer(DeviceContext target, Rectangle bounds)
    {
        (Target, Bounds, bitmap) = (target, bounds, new GdiBitmap(bounds.Size));
        Context = new DeviceContext(bitmap, Point.Empty.Minus(bounds.Location));
    }

    public DeviceContext Target { get; }

    public DeviceContext Context { get; }

    public Rectangle Bounds { get; }

    public void Present() => Target.Picture(bitmap.Pixels, Bounds);

    /// <summary>Changes each pixel of an area, or of the whole for null.</summary>
    public void Change(Rectangle? area, Func<uint, uint> change)
    {
        var part = Rectangle.Intersect(area ?? Bounds, Bounds).Moved(Point.Empty.Minus(Bounds.Location));
        for (var y = part.Top; y < part.Bottom; y++)
        {
            foreach (ref var pixel in bitmap.Row(y).Slice(part.X, part.Width))
            {
                pixel = change(pixel);
            }
        }
    }

    public override void Dispose()
    {
        base.Dispose();
        Context.Dispose();
        bitmap.Dispose();
    }
}
