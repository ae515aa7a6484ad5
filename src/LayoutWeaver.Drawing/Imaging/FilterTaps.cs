using System.Runtime.CompilerServices;

namespace LayoutWeaver.Drawing.Imaging;

/// <summary>For each pixel of a scaled row or column: the source pixels that make it, and their weights.</summary>
internal sealed class FilterTaps
{
    private readonly int[] firsts;
    private readonly float[] weights;

    /// <param name="start">Where the scaled stretch starts in the source.</param>
    /// <param name="length">Its length there.</param>
    /// <param name="sourceLength">The length of the whole source.</param>
    /// <param name="scaledLength">Its length once scaled.</param>
    /// <param name="first">The first scaled pixel that is wanted.</param>
    /// <param name="count">How many are wanted.</param>
    /// <param name="cubic">Whether to filter with a Catmull-Rom spline rather than a triangle.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public FilterTaps(float start, float length, int sourceLength, int scaledLength, int first, int count, bool cubic)
    {
        var step = (double)length / scaledLength;
        var spread = Math.Max(step, 1);
        var radius = spread * (cubic ? 2 : 1);
        var low = Math.Clamp((int)start, 0, sourceLength - 1);
        var end = Math.Clamp((int)MathF.Ceiling(start + length), low + 1, sourceLength);
        Count = Math.Min((int)Math.Ceiling(2 * radius), end - low);
        (firsts, weights) = (new int[count], new float[count * Count]);
        for (var i = 0; i < count; i++)
        {
            var center = Math.Clamp(start + ((first + i + 0.5) * step), low, end) - 0.5;
            firsts[i] = Math.Clamp((int)Math.Floor(center - radius) + 1, low, end - Count);
            var taps = weights.AsSpan(i * Count, Count);
            var total = 0f;
            for (var tap = 0; tap < taps.Length; tap++)
            {
                var distance = (float)(Math.Abs(firsts[i] + tap - center) / spread);
                total += taps[tap] = cubic ? CatmullRom(distance) : Math.Max(1 - distance, 0);
            }

            foreach (ref var weight in taps)
            {
                weight /= total;
            }
        }
    }

    public int Count { get; }

    public int First(int pixel) => firsts[pixel];

    public ReadOnlySpan<float> Weights(int pixel) => weights.AsSpan(pixel * Count, Count);

    private static float CatmullRom(float x) => x switch
    {
        < 1 => (((1.5f * x) - 2.5f) * x * x) + 1,
        < 2 => (((((-0.5f * x) + 2.5f) * x) - 4) * x) + 2,
        _ => 0,
    };
}
