using LayoutWeaver.Drawing.Geometry;
using SkiaSharp;

namespace LayoutWeaver.Drawing.Imaging;

/// <summary>A Bitmap.</summary>
internal sealed class GpBitmap(PixelStore pixels) : IImage, IDisposable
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

    /// <summary>What its source said of the bitmap. Null for one that was made in memory.</summary>
    public ImageFlags? SourceFlags { get; set; }

    public ImageFlags Flags => SourceFlags ?? (Pixels.IsOpaque ? ImageFlags.None : ImageFlags.HasAlpha);

    public List<PropertyItem> Properties { get; set; } = [];

    public Frames? Frames { get; set; }

    public Guid FrameDimension =>
        Origin is { HasTimeline: true } || Frames is { AreAnimated: true } ? TimeDimension : PageDimension;

    /// <summary>The file that the bitmap was saved to, while further pages can be added to it.</summary>
    public IDisposable? OpenFile
    {
        get;
        set
        {
            field?.Dispose();
            field = value;
        }
    }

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
        (clone.Origin, clone.SourceFlags, clone.Frames, clone.activeFrame) = (Origin, SourceFlags, Frames, activeFrame);
        return clone;
    }

    public GpBitmap Clone(Rectangle area, PixelFormat format)
    {
        format = format == PixelFormat.DontCare ? Format : format;
        Require.That(area.HasAreaWithin(Bounds) && format.CanHold(area.Size), Status.OutOfMemory);
        Require.That(Format.ConvertsTo(format), Status.OutOfMemory);
        var copy = new PixelStore(Pixels.Readable(area).Copy(area, format));
        return new GpBitmap(copy) { Dpi = Dpi, Properties = [.. Properties] };
    }

    /// <summary>Lends out the area in a format: in <paramref name="callersBuffer"/>, if there is one.</summary>
    public BitmapLock Lock(Rectangle area, LockMode mode, PixelFormat format, PixelBuffer? callersBuffer)
    {
        RequireUnlocked();
        Require.That(area.HasAreaWithin(Bounds) && format.CanHold(area.Size));
        Require.That(!mode.HasFlag(LockMode.Read) || Format.ConvertsTo(format));
        return activeLock = new BitmapLock(Pixels, area, mode, format, callersBuffer);
    }

    public void Unlock()
    {
        Require.That(activeLock is not null, Status.Win32Error);
        using var ended = activeLock;
        activeLock = null;
        Require.That(ended.Buffer.Format.ConvertsTo(Format));
        ended.Commit();
    }

    public void RotateFlip(int rotateFlipType)
    {
        RequireUnlocked();
        var turned = Orientation.RotateFlip(Pixels.Stored(Bounds), rotateFlipType);
        Dpi = rotateFlipType % 2 == 0 ? Dpi : new SizeF(Dpi.Height, Dpi.Width);
        (Origin, SourceFlags, Frames) = (null, null, null);
        Replace(new PixelStore(turned));
    }

    public void Convert(PixelFormat format, DitherType dither, Palette? palette, float alphaThresholdPercent)
    {
        RequireUnlocked();
        Require.That(format.CanHold(Size) && Format.ConvertsTo(format) && Enum.IsDefined(dither));
        Require.That(!format.IsIndexed() || palette is null || palette.Colors.Length <= 1 << format.Depth());
        var converted = PixelBuffer.Allocate(Size, format);
        converted.Palette = format.IsIndexed() ? palette ?? converted.Palette : Palette.None;
        Dithering.Convert(Pixels.Readable(Bounds), converted, dither, alphaThresholdPercent * 2.55f);
        Replace(new PixelStore(converted));
        SourceFlags = null;
    }

    /// <summary>As in GDI+, a bitmap that came from no file takes any frame for its only one.</summary>
    public void SelectFrame(Guid dimension, int frame)
    {
        RequireUnlocked();
        var count = FrameCount(dimension);
        Require.That(Origin is null || (uint)frame < count);
        if (count > 1 && frame != activeFrame)
        {
            var selected = Frames!.Decode(frame);
            Replace(selected.Pixels);
            activeFrame = frame;
            if (!Frames.AreAnimated)
            {
                (Dpi, SourceFlags, Properties) = (selected.Dpi, selected.SourceFlags, selected.Properties);
            }
        }
    }

    public int FrameCount(Guid dimension) => dimension == FrameDimension ? Frames?.Count ?? 1 : 1;

    public PropertyItem Property(PropertyTag id) =>
        Properties.Find(item => item.Id == id) ?? throw new StatusException(Status.PropertyNotFound);

    public void RequireUnlocked() => Require.That(!IsLocked, Status.WrongState);

    public void Dispose()
    {
        OpenFile = null;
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
        Require.That((uint)x < Size.Width && (uint)y < Size.Height && Format != PixelFormat.Gray16);
    }
}
