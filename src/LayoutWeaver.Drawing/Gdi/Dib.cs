using System.Runtime.InteropServices;
using LayoutWeaver.Drawing.Imaging;
using LayoutWeaver.Drawing.Interop;

namespace LayoutWeaver.Drawing.Gdi;

/// <summary>The layout that a BITMAPINFO gives to a device-independent bitmap's bits.</summary>
internal sealed record Dib(Size Size, bool IsTopDown, PixelFormat Format, Palette Palette)
{
    /// <summary>Where the masks lie, whether in a long header or after a short one.</summary>
    private const int MasksOffset = 40;
    private const uint RedOf565 = 0xF800;

    public int Stride => Format.Stride(Size.Width);

    /// <summary>Null for a size that no bitmap can have.</summary>
    public static unsafe Dib? Describe(nint info, bool hasColors = true)
    {
        var header = Memory.At<Header>(info);
        var hasMasks = header.Compression == DibCompression.BI_BITFIELDS;
        var format = header.Depth switch
        {
            _ when !hasMasks && header.Compression != DibCompression.BI_RGB => throw new NotSupportedException(
                $"Device-independent bitmaps with the compression {header.Compression} are not supported."),
            1 or 4 or 8 => PixelFormats.Indexed(header.Depth),
            16 => hasMasks && Memory.At<uint>(info + MasksOffset) == RedOf565 ? PixelFormat.Rgb565 : PixelFormat.Rgb555,
            24 => PixelFormat.Rgb24,

            // GDI carries the fourth byte along, and AlphaBlend takes it for a premultiplied alpha.
            32 => PixelFormat.PArgb32,
            _ => PixelFormat.DontCare,
        };
        var size = new Size(header.Width, (int)Math.Min(Math.Abs((long)header.Height), int.MaxValue));
        if (format == PixelFormat.DontCare || !format.CanHold(size))
        {
            return null;
        }

        var palette = Palettes.DefaultFor(format);
        if (format.IsIndexed() && hasColors)
        {
            var count = header.Colors > 0 ? Math.Min(header.Colors, 1 << header.Depth) : 1 << header.Depth;
            palette = new Palette(new ReadOnlySpan<uint>((void*)(info + header.Size), count).ToArray());
            Argb.MakeOpaque(palette.Colors);
        }

        return new Dib(size, header.Height < 0, format, palette);
    }

    public Header ToHeader() => new(
        MasksOffset, Size.Width, Size.Height, Planes: 1, (short)Format.Depth(), DibCompression.BI_RGB,
        Stride * Size.Height);

    /// <summary>The bits at an address, seen from the top row down.</summary>
    public PixelBuffer Over(nint bits)
    {
        var top = IsTopDown ? bits : bits + ((nint)(Size.Height - 1) * Stride);
        var rows = PixelBuffer.Over(top, IsTopDown ? Stride : -Stride, Size, Format);
        rows.Palette = Palette;
        return rows;
    }

    /// <summary>Some rows, counted from the bottom as GetDIBits counts them, and where they lie in a bitmap.</summary>
    public (Dib Band, Rectangle Area) Band(int first, int rows, Size bitmap)
    {
        var height = Math.Min(Size.Height, bitmap.Height);
        first = Math.Clamp(first, 0, height);
        rows = Math.Clamp(rows, 0, height - first);
        var area = new Rectangle(0, height - first - rows, Math.Min(Size.Width, bitmap.Width), rows);
        return (this with { Size = Size with { Height = rows } }, area);
    }

    /// <summary>A copy of the bits at an address.</summary>
    public GdiBitmap Read(nint bits) => new GdiBitmap(Size) { Section = Over(bits) }.Load();

    /// <summary>BITMAPINFOHEADER.</summary>
    [StructLayout(LayoutKind.Sequential)]
    internal record struct Header(
        int Size, int Width, int Height, short Planes, short Depth, DibCompression Compression, int Bytes,
        Size Density = default, int Colors = 0, int ImportantColors = 0);
}
