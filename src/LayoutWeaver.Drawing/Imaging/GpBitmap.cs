using LayoutWeaver.Drawing.Geometry;
using SkiaSharp;

namespace LayoutWeaver.Drawing.Imaging;

/// <summary>A Bitmap, which is the only kind of Image here.</summary>
internal sealed class GpBitmap(PixelStore pixels) : IDisposable
{
    private static readonly Guid TimeDimension = new("6AEDBD6D-3FB5-418A-83A6-7F45229DC872");
    private static readonly Guid PageDimension = new("7462DC86-6180-4C7E-8E3F-EE7333A7A483");

    private BitmapLock? activeLock;
    private int activeFrame;

    public PixelStore Pixels { get; private set; } = pixels;

    public Size Size => Pixels.Size;

    public Rectangle Bounds => Pixels.Bounds;

    public PixelFormat Format => Pixels.Format;

    public SizeF Dpi
    {
        get;
        set
        {
            Require.That(value is { Width: > 0, Height: > 0 });
            field = value;
        }
    } = new(Units.DefaultDpi, Units.DefaultDpi);

    /// <summary>The format of the file that the bitmap came from, if any.</summary>
    public IFileFormat? Origin { get; set; }

    public List<PropertyItem> Properties { get; init; } = [];

    public Animation? Animation { get; set; }

    public Guid FrameDimension =>
        Origin is { HasTimeline: true } || Animation is not null ? TimeDimension : PageDimension;

    public bool IsLocked => activeLock is not null;

    /// <summary>Takes over a surface.</summary>
    public static GpBitmap FromSurface(SKBitmap surface, PixelFormat format) => new(new PixelStore(surface, format));

    public uint GetPixel(int x, int y)
    {
        RequirePixel(x, y);
        return Pixels[x, y];
    }

    public void SetPixel(int x, int y, uint color)
    {
        RequirePixel(x, y);
        Require.That(!Format.IsIndexed());
        Pixels[x, y] = color;
    }

    public GpBitmap Clone()
    {
        var clone = Clone(Bounds, Format);
        (clone.Origin, clone.Animation, clone.activeFrame) = (Origin, Animation, activeFrame);
        clone.Properties.AddRange(Properties);
        return clone;
    }

    public GpBitmap Clone(Rectangle area, PixelFormat format)
    {
        format = format == PixelFormat.DontCare ? Format : format;
        Require.That(area.HasAreaWithin(Bounds) && format.CanHold(area.Size), Status.OutOfMemory);
        return new GpBitmap(new PixelStore(Pixels.Readable(area).Copy(area, format))) { Dpi = Dpi };
    }

    /// <summary>Lends out the area in a format: in <paramref name="callersBuffer"/>, if there is one.</summary>
    public PixelBuffer Lock(Rectangle area, LockMode mode, PixelFormat format, PixelBuffer? callersBuffer)
    {
        Require.That(area.HasAreaWithin(Bounds) && format.CanHold(area.Size));
        RequireUnlocked();
        activeLock = new BitmapLock(Pixels, area, mode, format, callersBuffer);
        return activeLock.Buffer;
    }

    public void Unlock()
    {
        Require.That(activeLock is not null, Status.Win32Error);
        activeLock.Commit();
        activeLock.Dispose();
        activeLock = null;
    }

    public void RotateFlip(int rotateFlipType)
    {
        RequireUnlocked();
        var turned = Orientation.RotateFlip(Pixels.Stored(Bounds), rotateFlipType);
        Dpi = rotateFlipType % 2 == 0 ? Dpi : new SizeF(Dpi.Height, Dpi.Width);
        (Origin, Animation) = (null, null);
        Replace(new PixelStore(turned));
    }

    public void Convert(PixelFormat format, DitherType dither, Palette? palette, float alphaThresholdPercent)
    {
        RequireUnlocked();
        Require.That(format.CanHold(Size) && Enum.IsDefined(dither));
        Require.That(!format.IsIndexed() || palette is null || palette.Colors.Length <= 1 << format.Depth());
        var converted = PixelBuffer.Allocate(Size, format);
        converted.Palette = format.IsIndexed() ? palette ?? converted.Palette : Palette.None;
        Dithering.Convert(Pixels.Readable(Bounds), converted, dither, alphaThresholdPercent * 2.55f);
        Replace(new PixelStore(converted));
    }

    public void SelectFrame(int frame)
    {
        RequireUnlocked();
        Require.That((uint)frame < (Animation?.FrameCount ?? 1));
        if (Animation is not null && frame != activeFrame)
        {
            Replace(Animation.Decode(frame));
            activeFrame = frame;
        }
    }

    public PropertyItem Property(int id) =>
        Properties.Find(item => item.Id == id) ?? throw new StatusException(Status.PropertyNotFound);

    public void RequireUnlocked() => Require.That(!IsLocked, Status.WrongState);

    public void Dispose()
    {
        activeLock?.Dispose();
        Pixels.Dispose();
    }

    // Where it can, this keeps the memory that a Graphics draws on, or that the caller supplied.
    private void Replace(PixelStore replacement)
    {
        if (replacement.Size == Size && replacement.Format == Format && replacement.Palette == Pixels.Palette)
        {
            replacement.Stored(Bounds).CopyTo(Bounds, Pixels.Stored(Bounds));
            Pixels.Edited(Bounds);
            replacement.Dispose();
        }
        else
        {
            Pixels.Dispose();
            Pixels = replacement;
        }
    }

    private void RequirePixel(int x, int y)
    {
        RequireUnlocked();
        Require.That((uint)x < Size.Width && (uint)y < Size.Height);
    }
}
