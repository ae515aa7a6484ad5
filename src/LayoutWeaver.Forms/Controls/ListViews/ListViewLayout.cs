using LayoutWeaver.Forms.Controls.ItemViews;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.ListViews;

/// <summary>Where the items and groups of a list view lie in its client area.</summary>
internal sealed class ListViewLayout(
    Window window, Viewport viewport, Look look, ListViewSettings settings, ListViewItems items,
    ListViewGroups groups, ListViewHeader header, ListViewMetrics metrics)
{
    /// <summary>The corners of the cells of the icons that the program has placed itself.</summary>
    private readonly Dictionary<int, Point> placed = [];

    private ItemGrid grid = new(new Size(1, 1), 1, isSideways: false);

    public ItemGrid Grid
    {
        get
        {
            viewport.Settle();
            return grid;
        }
    }

    /// <summary>The client area below the header.</summary>
    public Rectangle Area => window.ClientRectangle.Inset(0, header.Height, 0, 0);

    /// <summary>How many lines fit whole.</summary>
    public int LinesPerPage => Grid is var shown && shown.IsSideways
        ? Area.Width / shown.Pitch
        : Area.Height / shown.Pitch;

    /// <summary>Whether icons stay where the program puts them.</summary>
    public bool AllowsPlacing =>
        settings.View is not (View.Details or View.List) && !window.HasStyle(LVS_AUTOARRANGE) && !groups.AreShown;

    public IEnumerable<(ListGroup Group, Rectangle Heading, Rectangle Footer)> Groups => Grid.Sections
        .Where(section => section.Group is not null)
        .Select(each => (each.Group!, Band(each.Start, each.ItemsStart), Band(each.ItemsEnd, each.End)));

    public (ScrollSpan Horizontal, ScrollSpan Vertical) Arrange(Size room)
    {
        header.Measure(room);
        metrics.MeasureRow();
        room.Height = Math.Max(0, room.Height - header.Height);
        grid = Fill(metrics.CellSize(header.Width), room);
        FindPlaced();

        var ((width, height), cell, row) = (Extent(), grid.Cell, metrics.RowHeight);

        // A list shows whole columns and details whole rows, unless groups make them uneven.
        var unit = settings.IsDetails && !groups.AreShown ? row : 1;
        return settings.View == View.List
            ? (new ScrollSpan(width, room.Width, cell.Width, cell.Width), new ScrollSpan(0, room.Height, 1, row))
            : (new ScrollSpan(width, room.Width, 1, row), new ScrollSpan(height, room.Height, unit, cell.Height));
    }

    /// <summary>The cell of an item, which in details is its row. Null if it does not show.</summary>
    public Rectangle? CellOf(int index) =>
        CornerOf(index) is var (x, y) ? new Rectangle(ToClient(x, y), grid.Cell) : null;

    /// <summary>The pieces of an item. In details its bounds are the row, and the rest is its first column.</summary>
    public ItemParts? PartsOf(int index) => CellOf(index) is not { } cell ? null
        : settings.IsDetails ? metrics.PartsOf(items.FaceOf(index), header.CellOf(cell, 0)) with { Bounds = cell }
        : metrics.PartsOf(items.FaceOf(index), cell);

    /// <summary>The items whose lines touch part of the client area.</summary>
    public List<int> ItemsIn(Rectangle area)
    {
        var (start, length) = Grid.IsSideways
            ? (viewport.Offset.X + area.X, area.Width)
            : (viewport.Offset.Y + area.Y - header.Height, area.Height);
        return
        [
            .. grid.ItemsBetween(start, start + length).Where(index => !placed.ContainsKey(index)),
            .. placed.Keys.Where(index => CellOf(index)?.IntersectsWith(area) == true),
        ];
    }

    /// <summary>Scrolls an item into view, with the heading of its group if it is in the first line of that.</summary>
    public bool Reveal(int index)
    {
        if (CornerOf(index) is not var (x, y))
        {
            return items.Contains(index);
        }

        var top = grid.PlaceOf(index) is { Section.Group: not null } place && place.Line == place.Section.FirstLine
            ? place.Section.Start
            : y;
        if (!window.HasStyle(LVS_NOSCROLL))
        {
            viewport.ScrollTo(
                settings.IsDetails ? null : viewport.Horizontal.Showing(viewport.Offset.X, x, grid.Cell.Width),
                viewport.Vertical.Showing(viewport.Offset.Y, top, y + grid.Cell.Height - top));
        }

        return true;
    }

    private ItemGrid Fill(Size cell, Size room)
    {
        var isSideways = settings.View == View.List
            || (!settings.IsDetails && !groups.AreShown && window.HasStyle(LVS_ALIGNLEFT));
        var across = settings.IsDetails ? 1 : isSideways ? room.Height / cell.Height : room.Width / cell.Width;
        var filled = new ItemGrid(cell, Math.Max(1, across), isSideways);
        if (groups.AreShown)
        {
            groups.Gather().ForEach(each => filled.Add(each.Group, each.Members, look));
        }
        else
        {
            filled.Add(items.Count);
        }

        return filled;
    }

    private (long Width, long Height) Extent()
    {
        var (cell, slots) = (grid.Cell, settings.IsDetails ? 1L : Math.Min(grid.Across, items.Count));
        var (width, height) = grid.IsSideways ? (grid.Length, slots * cell.Height) : (slots * cell.Width, grid.Length);
        return (
            placed.Values.Select(corner => (long)corner.X + cell.Width).Append(width).Max(),
            placed.Values.Select(corner => (long)corner.Y + cell.Height).Append(height).Max());
    }

    private void FindPlaced()
    {
        placed.Clear();
        foreach (var (index, entry) in AllowsPlacing ? items.Stored.Index() : [])
        {
            if (entry.Position is { } corner)
            {
                placed[index] = corner;
            }
        }
    }

    private (long X, long Y)? CornerOf(int index) =>
        Grid.PlaceOf(index) is not { } place ? null
        : placed.TryGetValue(index, out var corner) ? (corner.X, corner.Y)
        : grid.IsSideways ? (place.Distance, (long)place.Slot * grid.Cell.Height)
        : ((long)place.Slot * grid.Cell.Width, place.Distance);

    private Point ToClient(long x, long y) =>
        new(ScrollSpan.Narrow(x - viewport.Offset.X), ScrollSpan.Narrow(y - viewport.Offset.Y + header.Height));

    private Rectangle Band(long start, long end) => new(
        ToClient(0, start),
        new Size(Math.Max(window.ClientArea.Width, (int)viewport.Horizontal.Length), (int)(end - start)));
}
