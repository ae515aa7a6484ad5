using SkiaSharp;

namespace LayoutWeaver.Drawing.Gdi;

/// <summary>A colour, a tiled picture, or a hatch of eight by eight bits. The null brush is transparent.</summary>
internal sealed class GdiBrush(Color color, SKBitmap? pattern = null, ulong? hatch = null) : GdiObject
{
    public Color Color => color;

    public bool IsSolid => pattern is null && hatch is null;

    public uint ColorAt(int x, int y, ContextState context)
    {
        (x, y) = (x - context.BrushOrigin.X, y - context.BrushOrigin.Y);
        return pattern is not null ? (uint)pattern.GetPixel(Wrap(x, pattern.Width), Wrap(y, pattern.Height))
            : (uint)(((hatch >> ((Wrap(y, 8) * 8) + Wrap(x, 8))) & 1) == 0 ? context.BackColor : color).ToArgb();

        static int Wrap(int place, int period) => ((place % period) + period) % period;
    }
}
