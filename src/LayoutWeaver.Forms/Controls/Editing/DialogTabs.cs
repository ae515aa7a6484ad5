using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Drawing.Text.Layout;

namespace LayoutWeaver.Forms.Controls.Editing;

/// <summary>The tab stops of an edit control or a list box, which are given in quarters of a character.</summary>
internal sealed class DialogTabs
{
    private const float UnitsPerCharacter = 4;

    private int[] positions = [];
    private (GdiFont Font, TabStops Stops)? cached;

    public void Set(WindowMessage message) =>
        (positions, cached) = (message.Items<int>(message.L == 0 ? 0 : Math.Max(0, message.Index)).ToArray(), null);

    /// <summary>
    /// The same object for as long as nothing changes, so that a layout can tell that it is still good.
    /// </summary>
    public TabStops For(GdiFont font)
    {
        if (cached?.Font != font)
        {
            var unit = font.AverageWidth / UnitsPerCharacter;
            var distances = positions.Zip(positions.Prepend(0), (stop, previous) => (stop - previous) * unit);
            cached = (font, positions.Length == 0 ? font.TabStops : new TabStops(0, [.. distances]));
        }

        return cached.Value.Stops;
    }
}
