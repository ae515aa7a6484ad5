using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.ListViews;

/// <summary>Finds an item of a list view by its text, its key, its state or its place. -1 is none.</summary>
internal sealed class ListViewFinder(
    Window window, ListViewItems items, ListViewSelection selection, ListViewLayout layout)
{
    /// <summary>Looks from the item after the given one.</summary>
    public int Find(int after, FindInfo query)
    {
        var start = Math.Clamp(after + 1, 0, items.Count);
        if (items.IsVirtual)
        {
            var news = new FindNews(window.Announce(LVN_ODFINDITEMW), start < items.Count ? start : 0, query);
            return (int)window.Ask(ref news);
        }

        if (query.Flags.HasFlag(LVFI_NEARESTXY))
        {
            return Nearest(query.Start, query.Direction);
        }

        if (query.Flags.HasFlag(LVFI_PARAM))
        {
            // Windows Forms asks this, from the top, whenever it touches an item that it has just added.
            return start < items.Count && items.Stored[^1].Key == query.Key
                ? items.Count - 1
                : items.Stored.FindIndex(start, entry => entry.Key == query.Key);
        }

        var (text, isPrefix) = (Memory.ReadText(query.Text), (query.Flags & (LVFI_PARTIAL | LVFI_SUBSTRING)) != 0);
        return Enumerable.Range(start, items.Count - start)
            .Concat(Enumerable.Range(0, query.Flags.HasFlag(LVFI_WRAP) ? start : 0))
            .FirstOrDefault(Matches, -1);

        bool Matches(int index) => items.FaceOf(index).Text.Value is var label
            && label.StartsWith(text, StringComparison.OrdinalIgnoreCase) && (isPrefix || label.Length == text.Length);
    }

    /// <summary>The item that an arrow key leads to from another.</summary>
    public int Beside(int index, Keys arrow)
    {
        var grid = layout.Grid;
        if (grid.PlaceOf(index) is not { } place)
        {
            return -1;
        }

        var step = arrow is Keys.Up or Keys.Left ? -1 : 1;
        var found = arrow is Keys.Left or Keys.Right == grid.IsSideways
            ? grid.ItemAt(place.Line + step, place.Slot)
            : grid.ItemAt(place.Line, place.Slot + step);
        return found == index ? -1 : found;
    }

    public nint? Answer(WindowMessage message) => (ListViewMessage)message.Id switch
    {
        LVM_FINDITEMW => Find(message.Index, message.Data<FindInfo>()),
        LVM_GETNEXTITEM => Next(Math.Max(-1, message.Index), (ListViewRelations)message.Value),
        _ => null,
    };

    private int Next(int index, ListViewRelations relation)
    {
        var states = (ListViewStates)(relation & LVNI_STATEMASK);
        var arrow = relation.HasFlag(LVNI_ABOVE) ? Keys.Up
            : relation.HasFlag(LVNI_BELOW) ? Keys.Down
            : relation.HasFlag(LVNI_TOLEFT) ? Keys.Left
            : relation.HasFlag(LVNI_TORIGHT) ? Keys.Right
            : Keys.None;
        do
        {
            index = arrow != Keys.None ? Beside(index, arrow)
                : states.HasFlag(LVIS_FOCUSED) ? (selection.Focused > index ? selection.Focused : -1)
                : states.HasFlag(LVIS_SELECTED) ? selection.Selected.After(index)
                : index + 1;
        }
        while (items.Contains(index) && !selection.StateOf(index).HasFlag(states));
        return items.Contains(index) ? index : -1;
    }

    /// <summary>Of the icons in line with a point and on one side of it, the nearest.</summary>
    private int Nearest(Point start, Keys direction)
    {
        var cell = layout.Grid.Cell;
        return Enumerable.Range(0, items.Count)
            .Select(index => (Index: index, Way: layout.PartsOf(index)?.Icon.Location.Minus(start)))
            .Where(each => each.Way is { } way && direction switch
            {
                Keys.Left => way.X <= 0 && Math.Abs(way.Y) < cell.Height,
                Keys.Right => way.X >= 0 && Math.Abs(way.Y) < cell.Height,
                Keys.Up => way.Y <= 0 && Math.Abs(way.X) < cell.Width,
                _ => way.Y >= 0 && Math.Abs(way.X) < cell.Width,
            })
            .OrderBy(each => double.Hypot(each.Way!.Value.X, each.Way.Value.Y))
            .Select(each => each.Index)
            .FirstOrDefault(-1);
    }
}
