using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace LayoutWeaver.Drawing.Codecs;

/// <summary>The brightness or one colour difference of a JPEG: its tables, and the transform of its blocks.</summary>
internal sealed class JpegComponent
{
    public const int Side = 8;
    public const int BlockSize = Side * Side;

    // The typical tables in annex K of T.81, which are those of quality 50.
    private static readonly byte[] LuminanceSteps =
    [
        16, 11, 10, 16, 24, 40, 51, 61, 12, 12, 14, 19, 26, 58, 60, 55,
        14, 13, 16, 24, 40, 57, 69, 56, 14, 17, 22, 29, 51, 87, 80, 62,
        18, 22, 37, 56, 68, 109, 103, 77, 24, 35, 55, 64, 81, 104, 113, 92,
        49, 64, 78, 87, 103, 121, 120, 101, 72, 92, 95, 98, 112, 100, 103, 99,
    ];

    private static readonly byte[] ChrominanceSteps =
    [
        17, 18, 24, 47, 99, 99, 99, 99, 18, 21, 26, 66, 99, 99, 99, 99,
        24, 26, 56, 99, 99, 99, 99, 99, 47, 66, .. Enumerable.Repeat((byte)99, 38),
    ];

    private static readonly float[] Cosines = Table((frequency, place) => Cosine(frequency, place));
    private static readonly float[] CosinesTransposed = Table((place, frequency) => Cosine(frequency, place));

    private readonly float[] reciprocals;
    private readonly float[] halfway = new float[BlockSize];

    public JpegComponent(bool isLuminance, int quality)
    {
        // The scale of the Independent JPEG Group, which GDI+ follows.
        var percent = quality < 50 ? 5000 / Math.Max(quality, 1) : 200 - (2 * quality);
        Steps = Array.ConvertAll(
            isLuminance ? LuminanceSteps : ChrominanceSteps,
            step => (byte)Math.Clamp(((step * percent) + 50) / 100, 1, byte.MaxValue));
        reciprocals = Array.ConvertAll(Steps, step => 1f / step);
        Dc = isLuminance ? HuffmanTable.LuminanceDc : HuffmanTable.ChrominanceDc;
        Ac = isLuminance ? HuffmanTable.LuminanceAc : HuffmanTable.ChrominanceAc;
    }

    /// <summary>The cells of a block, in the order in which a file holds them.</summary>
    public static int[] ZigZag { get; } = [.. Enumerable.Range(0, BlockSize)
        .OrderBy(cell => (cell / Side) + (cell % Side))
        .ThenBy(cell => ((cell / Side) + (cell % Side)) % 2 == 0 ? -cell : cell)];

    public byte[] Steps { get; }

    public HuffmanTable Dc { get; }

    public HuffmanTable Ac { get; }

    /// <summary>The mean of the last block, from which the next one's is counted.</summary>
    public int LastDc { get; set; }

    /// <summary>Gives the quantized cosine transform of a block, which it overwrites.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Transform(Span<Vector256<float>> block, Span<Vector256<int>> coefficients)
    {
        Multiply(Cosines, block, Rows(halfway));
        Multiply(halfway, Rows(CosinesTransposed), block);

        // Adding this leaves the rounded value in a float's low bits.
        var rounder = Vector256.Create(1.5f * (1 << 23));
        var scales = Rows(reciprocals);
        for (var row = 0; row < Side; row++)
        {
            coefficients[row] = ((block[row] * scales[row]) + rounder).AsInt32() - rounder.AsInt32();
        }
    }

    private static Span<Vector256<float>> Rows(Span<float> cells) => MemoryMarshal.Cast<float, Vector256<float>>(cells);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Multiply(ReadOnlySpan<float> left, Span<Vector256<float>> right, Span<Vector256<float>> product)
    {
        var (a, b, c, d, e, f, g, h) = (right[0], right[1], right[2], right[3], right[4], right[5], right[6], right[7]);
        for (var row = 0; row < Side; row++)
        {
            var by = left.Slice(row * Side, Side);
            product[row] = (a * by[0]) + (b * by[1]) + (c * by[2]) + (d * by[3])
                + ((e * by[4]) + (f * by[5]) + (g * by[6]) + (h * by[7]));
        }
    }

    private static float Cosine(int frequency, int place) =>
        (float)(frequency == 0 ? Math.Sqrt(1.0 / Side) : Math.Cos((place + 0.5) * frequency * Math.PI / Side) / 2);

    private static float[] Table(Func<int, int, float> at) =>
        [.. Enumerable.Range(0, BlockSize).Select(cell => at(cell / Side, cell % Side))];
}
