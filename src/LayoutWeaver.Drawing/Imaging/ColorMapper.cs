using System.Numerics;
using System.Runtime.CompilerServices;

namespace LayoutWeaver.Drawing.Imaging;

/// <summary>Gives the pixels of one row after another their indexes among opaque colours.</summary>
/// <param name="colors">The palette.</param>
/// <param name="width">The length of a row.</param>
/// <param name="clearBelow">Values under this get the index that follows the colours.</param>
internal sealed class ColorMapper(uint[] colors, int width, uint clearBelow)
{
    private readonly Palette palette = new(colors);
    private readonly Vector4[] vectors = Array.ConvertAll(colors, Argb.ToVector);

    /// <summary>For each cell of <see cref="MedianCut"/>, one more than its nearest index, once known.</summary>
    private readonly ushort[] nearest = new ushort[MedianCut.CellCount];

    private readonly uint[] above = new uint[width];

    /// <summary>What the row above passed down to each pixel, after one spare place.</summary>
    private readonly Vector4[] errors = new Vector4[width + 1];

    /// <summary>For a row whose every colour is in the palette.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Match(Span<uint> row)
    {
        var (last, index) = (~row[0], 0);
        foreach (ref var color in row)
        {
            if (color != last)
            {
                index = color < clearBelow ? colors.Length : colors.AsSpan().IndexOf(color | Argb.Opaque);
            }

            (last, color) = (color, (uint)index);
        }
    }

    /// <summary>
    /// Sierra's light filter: half of an error goes right, and a quarter each below and below left. An area of one
    /// colour stays so, which looks and compresses better.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Diffuse(Span<uint> row)
    {
        var (quarter, left, flat, flatIndex) = (Vector4.Zero, 0u, 0u, IndexOf(0));
        var below = errors.AsSpan();
        var upper = above.AsSpan();
        below[0] = Vector4.Zero;
        for (var x = 0; x < row.Length; x++)
        {
            var color = row[x];
            var isFlat = color == left && color == upper[x];
            (left, upper[x]) = (color, color);
            if (isFlat || color < clearBelow)
            {
                flatIndex = color == flat ? flatIndex : IndexOf(color);
                (flat, row[x], quarter, below[x + 1]) = (color, (uint)flatIndex, default, default);
                continue;
            }

            var wanted = Argb.FromVector(Argb.ToVector(color) + below[x + 1] + (quarter + quarter));
            var index = Nearest(wanted);
            quarter = (Argb.ToVector(wanted) - vectors[index]) * 0.25f;
            (row[x], below[x], below[x + 1]) = ((uint)index, below[x] + quarter, quarter);
        }
    }

    private int IndexOf(uint color) => color < clearBelow ? colors.Length : Nearest(color);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Nearest(uint color)
    {
        ref var known = ref nearest[MedianCut.CellOf(color)];
        if (known == 0)
        {
            known = (ushort)(palette.Nearest(color | Argb.Opaque) + 1);
        }

        return known - 1;
    }
}
