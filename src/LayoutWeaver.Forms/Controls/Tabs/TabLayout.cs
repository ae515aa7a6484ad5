using LayoutWeaver.Drawing.Desktop;

namespace LayoutWeaver.Forms.Controls.Tabs;

/// <summary>
/// Where the tabs and the page of a tab control fall. It works as if the tabs were on top, then turns.
/// </summary>
internal sealed class TabLayout
{
    private readonly TabAlignment side;
    private readonly Size size;
    private readonly Rectangle[] tabs;
    private readonly int stripHeight;

    public TabLayout(Size client, TabAlignment side, int[] widths, int height, int selected, bool wraps)
    {
        this.side = side;
        size = IsUpright ? new Size(client.Height, client.Width) : client;
        tabs = new Rectangle[widths.Length];
        var (x, row) = (Lift, 0);
        for (var index = 0; index < tabs.Length; index++)
        {
            if (wraps && x > Lift && x + widths[index] > size.Width - Lift)
            {
                (x, row) = (Lift, row + 1);
            }

            tabs[index] = new Rectangle(x, row, widths[index], height);
            x += widths[index];
        }

        RowCount = tabs.Length == 0 ? 0 : row + 1;
        stripHeight = RowCount * height;

        // The selected tab has to be in sight, in the row next to the page.
        var current = tabs.ElementAtOrDefault(selected);
        var scrolled = Math.Max(0, current.Right + Lift - size.Width);
        foreach (ref var tab in tabs.AsSpan())
        {
            var rowsFromPage = (tab.Y - current.Y + RowCount) % RowCount;
            tab.Location = new Point(tab.X - scrolled, Lift + ((RowCount - 1 - rowsFromPage) * height));
        }
    }

    /// <summary>How far the selected tab stands out from the others.</summary>
    public static int Lift => 2 * Display.Hairline;

    public int RowCount { get; }

    public bool IsUpright => side is TabAlignment.Left or TabAlignment.Right;

    public Rectangle Pane => Turn(new Rectangle(Point.Empty, size).Inset(new Padding(0, stripHeight + Lift - 1, 0, 0)));

    /// <summary>The room between the edges of the control and its page.</summary>
    public Padding PageMargins
    {
        get
        {
            var edge = 2 * Lift;
            return new Padding(
                Margin(TabAlignment.Left),
                Margin(TabAlignment.Top),
                Margin(TabAlignment.Right),
                Margin(TabAlignment.Bottom));

            int Margin(TabAlignment at) => edge + (at == side ? stripHeight : 0);
        }
    }

    public Rectangle BoundsOf(int index) => Turn(tabs[index]);

    /// <summary>The tab at a point, or -1.</summary>
    public int TabAt(Point point) => Array.FindIndex(tabs, tab => Turn(tab).Contains(point));

    /// <summary>The outline of a tab, which shares a line with each neighbour.</summary>
    public Rectangle OutlineOf(int index, bool isSelected) =>
        Turn(tabs[index].Inset(isSelected ? new Padding(-Lift, -Lift, -Lift, 0) : new Padding(0, 0, -1, 0)));

    /// <summary>The stretch of the pane's border that a selected tab rubs out.</summary>
    public Rectangle OpeningOf(int index) =>
        Turn(tabs[index].Inset(new Padding(1 - Lift, tabs[index].Height - 1, 1 - Lift, 0)));

    private Rectangle Turn(Rectangle part)
    {
        if (side is TabAlignment.Bottom or TabAlignment.Right)
        {
            part.Y = size.Height - part.Bottom;
        }

        return IsUpright ? part.Transposed() : part;
    }
}
