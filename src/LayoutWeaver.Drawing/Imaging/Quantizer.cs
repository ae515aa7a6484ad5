using System.Runtime.CompilerServices;

namespace LayoutWeaver.Drawing.Imaging;

/// <summary>Chooses a palette for an image: its own colours if they fit, or else by median cut.</summary>
internal static class Quantizer
{
    private const uint HalfOpaque = 0x80000000;

    /// <summary>With <paramref name="transparency"/>, one entry is kept for pixels less than half opaque.</summary>
    public static Palette OptimalPalette(PixelBuffer pixels, int size, bool transparency)
    {
        Require.That(size is >= 2 and <= 256);
        var room = transparency ? size - 1 : size;
        var colors = OwnColors(pixels, room, transparency) ?? Cut(pixels, room, transparency);
        return PaletteOf(colors, transparency);
    }

    /// <summary>An indexed copy for a file: exact if the colours fit, and otherwise dithered.</summary>
    public static PixelBuffer Reduce(PixelBuffer pixels, PixelFormat format, bool keepsTransparency = false)
    {
        var transparency = keepsTransparency && pixels.Format.HasAlpha() && HasTransparency(pixels);
        var room = (1 << format.Depth()) - (transparency ? 1 : 0);
        var own = OwnColors(pixels, room, transparency);
        var colors = own ?? Cut(pixels, room, transparency);
        var mapper = new ColorMapper(colors, pixels.Size.Width, clearBelow: transparency ? HalfOpaque : 0);
        var indexed = PixelBuffer.Allocate(pixels.Size, format);
        indexed.Palette = PaletteOf(colors, transparency);
        var row = new uint[pixels.Size.Width];
        for (var y = 0; y < pixels.Size.Height; y++)
        {
            pixels.Read(0, y, row);
            if (own is null)
            {
                mapper.Diffuse(row);
            }
            else
            {
                mapper.Match(row);
            }

            PixelWriter.WriteIndexes(indexed.Row(y), format.Depth(), 0, row);
        }

        return indexed;
    }

    private static Palette PaletteOf(uint[] colors, bool transparency) =>
        Palette.Of(transparency ? [.. colors, 0] : colors);

    private static bool HasTransparency(PixelBuffer pixels)
    {
        var row = new uint[pixels.Size.Width];
        return Enumerable.Range(0, pixels.Size.Height).Any(y =>
        {
            pixels.Read(0, y, row);
            return row.AsSpan().ContainsAnyInRange(0u, HalfOpaque - 1);
        });
    }

    /// <summary>The image's colours in order, or null if there are more than there is room for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static uint[]? OwnColors(PixelBuffer pixels, int room, bool transparency)
    {
        var colors = new HashSet<uint>();
        var row = new uint[pixels.Size.Width];
        for (var y = 0; y < pixels.Size.Height && colors.Count <= room; y++)
        {
            pixels.Read(0, y, row);
            for (var x = 0; x < row.Length; x++)
            {
                if ((x == 0 || row[x] != row[x - 1]) && (!transparency || row[x] >= HalfOpaque))
                {
                    colors.Add(row[x] | Argb.Opaque);
                }
            }
        }

        return colors.Count <= room ? [.. colors.Order()] : null;
    }

    private static uint[] Cut(PixelBuffer pixels, int room, bool transparency)
    {
        var histogram = new MedianCut();
        var row = new uint[pixels.Size.Width];
        for (var y = 0; y < pixels.Size.Height; y++)
        {
            pixels.Read(0, y, row);
            histogram.Add(row, skipsBelow: transparency ? HalfOpaque : 0);
        }

        return histogram.Colors(room);
    }
}
