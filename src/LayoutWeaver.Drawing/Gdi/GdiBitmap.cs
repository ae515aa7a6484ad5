using LayoutWeaver.Drawing.Imaging;
using SkiaSharp;

namespace LayoutWeaver.Drawing.Gdi;

/// <summary>A bitmap. Whatever its depth, it is kept as premultiplied BGRA, allocated when it is first used.</summary>
internal class GdiBitmap(Size size) : GdiObject
{
    private SKBitmap? pixels;

    public GdiBitmap(SKBitmap pixels)
        : this(new Size(pixels.Width, pixels.Height)) => this.pixels = pixels;

    public Size Size { get; } = new(Math.Max(1, size.Width), Math.Max(1, size.Height));

    public bool IsMonochrome { get; init; }

    /// <summary>Whether these are the pixels of a GDI+ bitmap. GDI's own look opaque, whatever their alpha.</summary>
    public bool HasAlpha { get; init; }

    /// <summary>Whether this stands for the screen, which can be drawn on but not read.</summary>
    public bool IsScreen { get; init; }

    /// <summary>
    /// For a DIB section whose layout is not that of <see cref="Pixels"/>, the bits that its owner sees.
    /// </summary>
    public PixelBuffer? Section { get; set; }

    public SKBitmap Pixels => pixels ??= Surfaces.Create(Size.Width, Size.Height);

    /// <summary>The length of a row of a monochrome bitmap's bits, which is a whole number of words.</summary>
    public int MonochromeStride => (Size.Width + 15) / 16 * 2;

    /// <summary>Lays a GDI+ bitmap over a background, which leaves no transparency.</summary>
    public static GdiBitmap Flatten(GpBitmap image, uint background)
    {
        Require.That(image.Format != PixelFormat.Gray16);
        image.RequireUnlocked();
        var flat = new GdiBitmap(image.Size);
        using var context = new DeviceContext(flat);
        context.Fill(image.Bounds, Color.FromArgb((int)(background | Argb.Opaque)));
        context.Picture(image.Pixels.Surface, image.Bounds);
        return flat;
    }

    /// <summary>
    /// A copy of the same depth. It has no alpha channel, but keeps those bytes: Icon.ToBitmap looks for them.
    /// </summary>
    public GpBitmap ToImage()
    {
        var rows = Section is { Format: not PixelFormat.PArgb32 } ? Section : Load().Pixels.AsBuffer(PixelFormat.Rgb32);
        return new GpBitmap(new PixelStore(rows.Copy(rows.Bounds, IsMonochrome ? PixelFormat.Indexed1 : rows.Format)));
    }

    /// <summary>Takes in what the owner of a section has written.</summary>
    public GdiBitmap Load()
    {
        Section?.CopyTo(Section.Bounds, Pixels.AsBuffer());
        return this;
    }

    /// <summary>Shows the owner of a section what has been drawn.</summary>
    public void Store()
    {
        if (Section is not null)
        {
            Pixels.AsBuffer().CopyTo(Section.Bounds, Section);
        }
    }

    public Span<uint> Row(int y) => Pixels.Words().Slice(y * Size.Width, Size.Width);

    /// <summary>The reverse of <see cref="GetBits"/>.</summary>
    public void SetBits(ReadOnlySpan<byte> bits)
    {
        if (!IsMonochrome)
        {
            bits.CopyTo(Pixels.GetPixelSpan());
            return;
        }

        for (var y = 0; y < Size.Height; y++)
        {
            var row = Row(y);
            for (var x = 0; x < row.Length; x++)
            {
                row[x] = (bits[(y * MonochromeStride) + (x / 8)] & (0x80 >> (x % 8))) != 0 ? 0xFFFF_FFFF : 0xFF00_0000;
            }
        }
    }

    /// <summary>The rows from the top down, at one bit a pixel or at 32.</summary>
    public byte[] GetBits()
    {
        if (!IsMonochrome)
        {
            return Load().Pixels.Bytes;
        }

        var bits = new byte[MonochromeStride * Size.Height];
        for (var y = 0; y < Size.Height; y++)
        {
            var row = Row(y);
            for (var x = 0; x < row.Length; x++)
            {
                bits[(y * MonochromeStride) + (x / 8)] |= (byte)((row[x] & 0x80) >> (x % 8));
            }
        }

        return bits;
    }

    public override void Dispose()
    {
        base.Dispose();
        if (!IsStock)
        {
            pixels?.Dispose();
            pixels = null;
        }
    }
}
