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

    /// <summary>Sierra's light filter: half of an error goes right, and a quarter each below and below left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Diffuse(Span<uint> row)
    {
        var quarter = Vector4.Zero;
        errors[0] = Vector4.Zero;
        for (var x = 0; x < row.Length; x++)
        {
            if (row[x] < clearBelow)
            {
                (row[x], quarter, errors[x + 1]) = ((uint)colors.Length, default, default);
                continue;
            }

            var wanted = Argb.FromVector(Argb.ToVector(row[x]) + errors[x + 1] + quarter + quarter) | Argb.Opaque;
            ref var known = ref nearest[MedianCut.CellOf(wanted)];
            if (known == 0)
            {
                known = (ushort)(palette.Nearest(wanted) + 1);
            }

            quarter = (Argb.ToVector(wanted) - vectors[known - 1]) * 0.25f;
            (row[x], errors[x], errors[x + 1]) = (known - 1u, errors[x] + quarter, quarter);
        }
    }
}
