using System.Numerics;
using System.Runtime.CompilerServices;

namespace LayoutWeaver.Drawing.Imaging;

/// <summary>The colours of an indexed bitmap. It never changes, so bitmaps share it.</summary>
internal sealed class Palette(uint[] colors, int flags = 0)
{
    public const int HasAlphaFlag = 1;
    public const int GrayScaleFlag = 2;
    public const int HalftoneFlag = 4;

    // The colours, repeating the last to fill a whole number of vectors.
    private int[]? searched;

    public static Palette None { get; } = new([]);

    public uint[] Colors => colors;

    public int Flags => flags;

    public bool HasAlpha => colors.Any(color => color < Argb.Opaque);

    /// <summary>A palette whose flags describe its colours.</summary>
    public static Palette Of(uint[] colors) => new(
        colors,
        (colors.Any(color => color < Argb.Opaque) ? HasAlphaFlag : 0)
        | (colors.All(color => (color & 0xFFFF) == ((color >> 8) & 0xFFFF)) ? GrayScaleFlag : 0));

    /// <summary>So many colours, as a file needs one for every index whether or not the palette is that long.</summary>
    public uint[] Padded(int count) => [.. colors.Concat(Enumerable.Repeat(Argb.Opaque, count)).Take(count)];

    /// <summary>Replaces indexes by their colours. An index past the end is black.</summary>
    public void Resolve(Span<uint> indexes)
    {
        foreach (ref var value in indexes)
        {
            value = value < colors.Length ? colors[value] : Argb.Opaque;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Nearest(uint color)
    {
        var exact = colors.AsSpan().IndexOf(color);
        if (exact >= 0 || colors.Length == 0)
        {
            return Math.Max(exact, 0);
        }

        var lanes = Vector<int>.Count;
        searched ??= [.. colors.Concat(Enumerable.Repeat(colors[^1], -colors.Length & (lanes - 1))).Select(Visible)];
        var wanted = new Vector<int>(Visible(color));
        var best = new Vector<int>(int.MaxValue);
        ReadOnlySpan<int> offsets = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15];
        for (var i = 0; i < searched.Length; i += lanes)
        {
            // With the index in the low byte, the least value names the nearest colour. Alpha counts four times.
            var candidates = new Vector<int>(searched, i);
            var distance = (Square(candidates, wanted, 24) << 2)
                + Square(candidates, wanted, 16) + Square(candidates, wanted, 8) + Square(candidates, wanted, 0);
            best = Vector.Min(best, (distance << 8) | (new Vector<int>(offsets) + new Vector<int>(i)));
        }

        var least = int.MaxValue;
        for (var lane = 0; lane < lanes; lane++)
        {
            least = Math.Min(least, best[lane]);
        }

        return least & 0xFF;
    }

    private static int Visible(uint color) => color >> 24 == 0 ? 0 : (int)color;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> Square(Vector<int> a, Vector<int> b, int shift)
    {
        var difference = ((a >>> shift) & new Vector<int>(0xFF)) - ((b >>> shift) & new Vector<int>(0xFF));
        return difference * difference;
    }
}
