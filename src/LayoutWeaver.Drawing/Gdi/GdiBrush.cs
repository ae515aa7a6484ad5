using SkiaSharp;

namespace LayoutWeaver.Drawing.Gdi;

/// <summary>A colour or a tiled picture. The null brush is transparent.</summary>
internal sealed class GdiBrush(Color color, SKBitmap? pattern = null) : GdiObject
{
    public Color Color => color;

    public bool IsSolid => pattern is null;

    public uint ColorAt(int x, int y) =>
        pattern is null ? (uint)color.ToArgb() : (uint)pattern.GetPixel(x % pattern.Width, y % pattern.Height);
}
