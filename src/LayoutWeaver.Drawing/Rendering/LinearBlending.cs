using System.Numerics;
using System.Runtime.CompilerServices;
using LayoutWeaver.Drawing.Imaging;

namespace LayoutWeaver.Drawing.Rendering;

/// <summary>
/// The gamma-corrected qualities of compositing, which mix amounts of light rather than their codes. An area is set
/// aside and cleared while Skia draws on it, and then put back beneath what was drawn.
/// </summary>
internal sealed class LinearBlending : IDisposable
{
    private readonly PixelBuffer target;
    private readonly PixelBuffer beneath;
    private readonly Rectangle area;

    public LinearBlending(PixelBuffer target, Rectangle area)
    {
        (this.target, this.area, beneath) = (target, area, target.Copy(area, target.Format));
        for (var y = 0; y < area.Height; y++)
        {
            Row(y).Clear();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Dispose()
    {
        for (var y = 0; y < area.Height; y++)
        {
            var row = Row(y);
            var under = beneath.Words(y);
            var (first, end) = (row.IndexOfAnyExcept(0u), row.LastIndexOfAnyExcept(0u) + 1);
            var (lastOver, lastUnder, mixed) = (0u, 0u, 0u);
            for (var x = Math.Max(first, 0); x < end; x++)
            {
                if (row[x] != lastOver || under[x] != lastUnder)
                {
                    (lastOver, lastUnder, mixed) = (row[x], under[x], Over(row[x], under[x]));
                }

                under[x] = mixed;
            }

            under.CopyTo(row);
        }

        beneath.Dispose();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Over(uint over, uint under)
    {
        if (over == 0 || over >= Argb.Opaque || under == 0)
        {
            return over == 0 ? under : over;
        }

        float cover = over >> 24, kept = (under >> 24) * (255 - cover) / 255;
        var light = Vector3.Lerp(
            DeepColor.Light(Argb.Unpremultiply(over)),
            DeepColor.Light(Argb.Unpremultiply(under)),
            kept / Math.Max(cover + kept, 1));
        return Argb.Premultiply(DeepColor.FromLight((int)(cover + kept + 0.5f), light));
    }

    private Span<uint> Row(int y) => target.Words(area.Y + y).Slice(area.X, area.Width);
}
