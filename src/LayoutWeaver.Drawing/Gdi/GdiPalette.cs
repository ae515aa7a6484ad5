namespace LayoutWeaver.Drawing.Gdi;

/// <summary>A palette, which on a true-colour display changes nothing.</summary>
internal sealed class GdiPalette : GdiObject
{
    public uint[] Colors { get; init; } = [];
}
