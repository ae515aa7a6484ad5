using LayoutWeaver.Drawing.Interop;
using static LayoutWeaver.Drawing.Interop.PenStyle;

namespace LayoutWeaver.Drawing.Gdi;

/// <summary>A pen of one colour. The null pen is transparent.</summary>
internal sealed class GdiPen(Color color, int width = 1, PenStyle style = PS_SOLID) : GdiObject
{
    public Color Color => color;

    public int Width => Math.Max(1, width);

    public PenStyle Style => color.A == 0 ? PS_NULL : style;

    /// <summary>The lengths of its dashes and gaps by turns, in pixels. A wide pen has none.</summary>
    public int[] Dashes { get; } = width > 1 ? [] : style switch
    {
        PS_DASH => [18, 6],
        PS_DOT => [3, 3],
        PS_DASHDOT => [9, 6, 3, 6],
        PS_DASHDOTDOT => [9, 3, 3, 3, 3, 3],
        PS_ALTERNATE => [1, 1],
        _ => [],
    };

    /// <summary>Whether it touches the pixel that is so many along a line.</summary>
    public bool InksAt(int step)
    {
        var (rest, index) = (step % Math.Max(1, Dashes.Sum()), 0);
        while (index < Dashes.Length && rest >= Dashes[index])
        {
            rest -= Dashes[index++];
        }

        return index % 2 == 0;
    }
}
