namespace LayoutWeaver.Forms.Controls;

/// <summary>Colours that a program sets by number, and reads back, though visual styles leave them unused.</summary>
internal sealed class ColorTable
{
    private const int CLR_DEFAULT = unchecked((int)0xFF00_0000);

    private readonly Dictionary<int, int> colors = [];

    public int this[int index] => colors.GetValueOrDefault(index, CLR_DEFAULT);

    /// <summary>Sets a colour, and returns the one that it replaces.</summary>
    public int Exchange(int index, int color)
    {
        (var previous, colors[index]) = (this[index], color);
        return previous;
    }
}
