namespace LayoutWeaver.Drawing.Gdi;

/// <summary>A solid pen. The null pen is transparent.</summary>
internal sealed class GdiPen(Color color, int width = 1) : GdiObject
{
    public Color Color => color;

    public int Width => Math.Max(1, width);
}
