using LayoutWeaver.Drawing.Brushes;
using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Rendering;
using SkiaSharp;

namespace LayoutWeaver.Drawing.Gdi;

/// <summary>A view of part of a bitmap, with the tools and clip for drawing on it.</summary>
internal sealed class DeviceContext : GdiObject
{
    // Text is measured on a new context of the screen each time, so they all share pixels that no one reads.
    private static readonly Lazy<GdiBitmap> Screen =
        new(() => new GdiBitmap(Display.Bounds.Size) { IsStock = true, IsScreen = true });

    private readonly List<ContextState> saved = [];
    private readonly GdiBitmap? ownBitmap;

    /// <summary>The clip that the system imposes and the program cannot lift, in the bitmap's pixels.</summary>
    private SKRegion? visible;
    private IDisposable? ownSurface;

    public DeviceContext(GdiBitmap bitmap, Point corner = default, SKRegion? visible = null)
    {
        State = new ContextState(bitmap);
        Corner = corner;
        this.visible = visible;
    }

    private DeviceContext(Size size)
        : this(new GdiBitmap(size)) => ownBitmap = State.Bitmap;

    /// <summary>Opens a context for a window handle. A bridge that has windows puts its own function here.</summary>
    public static Func<nint, DeviceContext?> OfWindow { get; set; } = window => window == 0 ? OfScreen() : null;

    public ContextState State { get; private set; }

    public bool IsScreen => State.Bitmap.IsScreen;

    /// <summary>The page or the metafile that is drawn on in place of a bitmap, if any.</summary>
    public VectorTarget? Surface { get; private init; }

    public SizeF Dpi => new(Surface?.DpiX ?? Display.Dpi, Surface?.DpiY ?? Display.Dpi);

    /// <summary>Where the device's (0, 0) lies in the bitmap.</summary>
    public Point Corner { get; }

    /// <summary>Where the logical (0, 0) lies in the bitmap.</summary>
    public Point Origin => Corner.Plus(State.Shift);

    /// <summary>The logical bounds of what can be drawn on.</summary>
    public Rectangle ClipBounds
    {
        get
        {
            using var clip = CopyDrawableRegion();
            return clip.Bounds.ToRectangle().Moved(Point.Empty.Minus(Origin));
        }
    }

    public static DeviceContext From(nint handle) => From<DeviceContext>(handle);

    /// <summary>A context with a bitmap of its own, which goes when the context does.</summary>
    public static DeviceContext Scratch(Size size)
    {
        var screen = Display.Bounds;
        return new DeviceContext(new Size(Math.Min(size.Width, screen.Width), Math.Min(size.Height, screen.Height)));
    }

    /// <summary>The same, at any size.</summary>
    public static DeviceContext Owning(Size size) => new(size);

    public static DeviceContext OfScreen() => new(Screen.Value);

    public static DeviceContext On(VectorTarget surface, bool owns = true) =>
        new(Size.Empty) { Surface = surface, ownSurface = owns ? surface as IDisposable : null };

    /// <summary>A context in its initial state for a part of this one, whose corner becomes its origin.</summary>
    public DeviceContext Nested(Rectangle part)
    {
        var nested = new DeviceContext(State.Bitmap, Origin.Plus(part.Location), CopyDrawableRegion())
        {
            Surface = Surface,
        };
        nested.Confine(part with { Location = Point.Empty });
        return nested;
    }

    /// <summary>The pixels that may change: what both clips leave of the bitmap.</summary>
    public SKRegion CopyDrawableRegion()
    {
        var region = new SKRegion((Surface?.Bounds ?? new Rectangle(default, State.Bitmap.Size)).ToSkia());
        foreach (var clip in (ReadOnlySpan<SKRegion?>)[visible, State.Clip])
        {
            _ = clip is not null && region.Op(clip, SKRegionOperation.Intersect);
        }

        return region;
    }

    /// <summary>Narrows the system's clip to a logical rectangle.</summary>
    public void Confine(Rectangle area)
    {
        visible ??= CopyDrawableRegion();
        visible.Op(InPixels(area), SKRegionOperation.Intersect);
    }

    public void Confine(SKRegion? shape)
    {
        if (shape is not null)
        {
            using var placed = Shifted(shape, Origin);
            visible ??= CopyDrawableRegion();
            visible.Op(placed, SKRegionOperation.Intersect);
        }
    }

    /// <summary>Replaces the program's clip by a region in device coordinates, or lifts it.</summary>
    public void SetClip(SKRegion? region) => State.Clip = region is null ? null : Shifted(region, Corner);

    public SKRegion? CopyClip() => State.Clip is null ? null : Shifted(State.Clip, Point.Empty.Minus(Corner));

    public void IntersectClip(Rectangle area)
    {
        var clip = new SKRegion(InPixels(area));
        _ = State.Clip is not null && clip.Op(State.Clip, SKRegionOperation.Intersect);
        State.Clip = clip;
    }

    /// <summary>Combines the program's clip with a region in device coordinates.</summary>
    public void CombineClip(SKRegion region, SKRegionOperation operation)
    {
        using var placed = Shifted(region, Corner);
        var clip = State.Clip is null ? new SKRegion(Rectangles.Infinite.ToSkia()) : new SKRegion(State.Clip);
        clip.Op(placed, operation);
        State.Clip = clip;
    }

    /// <summary>Saves the state, and returns its place on the stack.</summary>
    public int Save()
    {
        saved.Add(State with { });
        return saved.Count;
    }

    /// <summary>
    /// Returns to a saved state, counting from the bottom of the stack or, if negative, from the top.
    /// </summary>
    public bool Restore(int place)
    {
        var index = place < 0 ? saved.Count + place : place - 1;
        if (index < 0 || index >= saved.Count)
        {
            return false;
        }

        State = saved[index];
        saved.RemoveRange(index, saved.Count - index);
        return true;
    }

    /// <summary>Takes up a font, pen, brush or bitmap, and returns the one that it replaces.</summary>
    public GdiObject? Select(GdiObject tool)
    {
        GdiObject? previous = null;
        switch (tool)
        {
            case GdiFont font:
                (previous, State.Font) = (State.Font, font);
                break;
            case GdiPen pen:
                (previous, State.Pen) = (State.Pen, pen);
                break;
            case GdiBrush brush:
                (previous, State.Brush) = (State.Brush, brush);
                break;
            case GdiBitmap bitmap:
                (previous, State.Bitmap) = (State.Bitmap, bitmap);
                break;
        }

        return previous;
    }

    /// <summary>Lends a canvas that is clipped, and in logical coordinates, and a paint of the given colour.</summary>
    public void Draw(Color color, Action<SKCanvas, SKPaint> draw)
    {
        using var clip = CopyDrawableRegion();
        if (clip.IsEmpty || color.A == 0)
        {
            return;
        }

        if (Surface is not null)
        {
            using var graphics = this.CreateGraphics(Unit.Pixel);
            graphics.DrawGlyphs(new GpSolidBrush((uint)color.ToArgb()), draw);
            return;
        }

        using var canvas = new SKCanvas(State.Bitmap.Pixels);
        using var paint = new SKPaint { Color = (uint)color.ToArgb() };
        canvas.ClipRegion(clip);
        canvas.Translate(Origin.X, Origin.Y);
        State.Bitmap.Load();
        draw(canvas, paint);
        State.Bitmap.Store();
    }

    public override void Dispose()
    {
        base.Dispose();
        ownBitmap?.Dispose();
        ownSurface?.Dispose();
        visible?.Dispose();
        visible = null;
    }

    /// <summary>Callers say int.MaxValue for "no limit", which must not overflow.</summary>
    private SKRectI InPixels(Rectangle area) =>
        Rectangle.Intersect(area, Rectangles.Infinite).Moved(Origin).ToSkia();

    private static SKRegion Shifted(SKRegion region, Point by)
    {
        var copy = new SKRegion(region);
        copy.Translate(by.X, by.Y);
        return copy;
    }
}
