using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.ListViews;

/// <summary>What a user does to the items of a list view, by the mouse or the keyboard alike.</summary>
internal sealed class ListViewCommands(
    Window window, ListViewSettings settings, ListViewItems items, ListViewSelection selection, ListViewLayout layout)
{
    /// <summary>Goes to an item. Shift selects from the anchor to it, and Ctrl leaves the selection alone.</summary>
    public void MoveTo(int index, Keys modifiers)
    {
        if (!items.Contains(index))
        {
            return;
        }

        if (selection.IsSingle || (modifiers & (Keys.Shift | Keys.Control)) == 0)
        {
            selection.SelectOnly(index);
        }
        else
        {
            if (modifiers.HasFlag(Keys.Shift))
            {
                SelectFromAnchor(index, keepsOthers: modifiers.HasFlag(Keys.Control));
            }

            selection.Change(index, LVIS_FOCUSED, LVIS_FOCUSED);
        }

        layout.Reveal(index);
    }

    public void Toggle(int index)
    {
        selection.Change(index, ~selection.StateOf(index), LVIS_SELECTED);
        selection.Anchor = index;
    }

    /// <summary>Selects the given items, and of the others only those that are to stay.</summary>
    public void Select(IReadOnlyCollection<int> chosen, bool keepsOthers)
    {
        var others = keepsOthers ? [] : selection.Selected.All.Except(chosen).ToList();
        others.ForEach(index => selection.Change(index, 0, LVIS_SELECTED));
        foreach (var index in chosen)
        {
            selection.Change(index, LVIS_SELECTED, LVIS_SELECTED);
        }
    }

    public void Tick(int index)
    {
        if (settings.HasCheckBoxes)
        {
            selection.Tick(index, settings.StateImageCount);
        }
    }

    public void Activate(int index)
    {
        if (items.Contains(index))
        {
            window.Tell(new ItemNews(window.Announce(LVN_ITEMACTIVATE), index));
        }
    }

    private void SelectFromAnchor(int index, bool keepsOthers)
    {
        var grid = layout.Grid;
        var anchor = selection.Anchor = grid.PlaceOf(selection.Anchor) is null ? index : selection.Anchor;
        if (items.IsVirtual)
        {
            selection.Change(ListViewSelection.All, 0, keepsOthers ? 0 : LVIS_SELECTED);
            selection.SelectRun(Math.Min(anchor, index), Math.Max(anchor, index));
            return;
        }

        // Groups show the items in another order than that of their indexes.
        var shown = grid.ItemsBetween(0, grid.Length).ToList();
        var (from, to) = (shown.IndexOf(anchor), shown.IndexOf(index));
        Select(to < 0 ? [] : shown.GetRange(Math.Min(from, to), Math.Abs(to - from) + 1), keepsOthers);
    }
}
