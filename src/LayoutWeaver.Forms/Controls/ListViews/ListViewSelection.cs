using LayoutWeaver.Forms.Controls.ItemViews;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.ListViews;

/// <summary>The states of the items of a list view. The parent is asked about each change, and then told.</summary>
internal sealed class ListViewSelection(Window window, ListViewItems items)
{
    public const ListViewStates Current = LVIS_SELECTED | LVIS_FOCUSED;

    /// <summary>The index that stands for every item.</summary>
    public const int All = -1;

    public IndexSet Selected { get; } = new();

    public int Focused { get; private set; } = -1;

    /// <summary>Where a selection made with Shift starts.</summary>
    public int Anchor { get; set; } = -1;

    public bool IsSingle => window.HasStyle(LVS_SINGLESEL);

    /// <summary>The states that the list keeps, without those that the program does.</summary>
    public ListViewStates StateOf(int index) => (items[index]?.State ?? 0)
        | (Selected.Contains(index) ? LVIS_SELECTED : 0)
        | (index >= 0 && index == Focused ? LVIS_FOCUSED : 0);

    /// <summary>Changes the state of one item or of <see cref="All"/>, and returns whether that was allowed.</summary>
    public bool Change(int index, ListViewStates state, ListViewStates mask)
    {
        if (index == All)
        {
            return ChangeAll(state, mask);
        }

        var (old, changed) = (StateOf(index), (StateOf(index) & ~mask) | (state & mask));
        var news = new ItemNews(
            window.Announce(LVN_ITEMCHANGING), index, 0, changed, old, LVIF_STATE, Key: items[index]?.Key ?? 0);
        if (old == changed || !items.Contains(index) || (!items.IsVirtual && window.Tell(news)))
        {
            return old == changed && items.Contains(index);
        }

        var gained = changed & ~old;
        if (gained.HasFlag(LVIS_SELECTED) && IsSingle)
        {
            Deselect(except: index);
        }

        if (gained.HasFlag(LVIS_FOCUSED) && Focused >= 0)
        {
            Change(Focused, 0, LVIS_FOCUSED);
        }

        // A handler may have emptied the list.
        if (items.Contains(index))
        {
            Store(index, (StateOf(index) & ~mask) | (state & mask));
            window.Tell(news with { Header = window.Announce(LVN_ITEMCHANGED) });
        }

        return true;
    }

    /// <summary>Makes an item the one that is selected, focused and the anchor.</summary>
    public void SelectOnly(int index)
    {
        Deselect(except: index);
        Change(index, Current, Current);
        Anchor = index;
    }

    public void Deselect(int except = -1)
    {
        if (!items.IsVirtual)
        {
            Selected.All.Where(index => index != except).ToList().ForEach(index => Change(index, 0, LVIS_SELECTED));
        }
        else if (Selected.Count > (Selected.Contains(except) ? 1 : 0))
        {
            ChangeAll(0, LVIS_SELECTED);
        }
    }

    /// <summary>Selects a run of a virtual list, which hears of it as a whole.</summary>
    public void SelectRun(int first, int last)
    {
        Selected.Set(first, last + 1, isMember: true);
        window.Invalidate();
        window.Tell(new RangeNews(window.Announce(LVN_ODSTATECHANGED), first, last, LVIS_SELECTED));
    }

    /// <summary>Moves on to the next state image, which for a check box ticks or clears it.</summary>
    public void Tick(int index, int images) => Change(
        index,
        (ListViewStates)ItemStates.WithStateImage((StateOf(index).StateImage() % Math.Max(1, images)) + 1),
        items.IsVirtual ? 0 : LVIS_STATEIMAGEMASK);

    public void OnInserted(int index)
    {
        Selected.Insert(index);
        (Focused, Anchor) = (Focused + (Focused >= index ? 1 : 0), Anchor + (Anchor >= index ? 1 : 0));
    }

    public void OnRemoved(int index)
    {
        Selected.Remove(index);
        Focused = Math.Min(Focused - (Focused > index ? 1 : 0), items.Count - 1);
        Anchor = Math.Min(Anchor - (Anchor > index ? 1 : 0), items.Count - 1);
    }

    /// <summary>Forgets the items that a shorter list no longer has.</summary>
    public void OnShortened()
    {
        Selected.Set(items.Count, int.MaxValue, isMember: false);
        (Focused, Anchor) = (items.Contains(Focused) ? Focused : -1, items.Contains(Anchor) ? Anchor : -1);
    }

    /// <summary>Follows the items to their new places, given the old index of each.</summary>
    public void OnSorted(List<int> oldIndexes)
    {
        var wasSelected = oldIndexes.ConvertAll(Selected.Contains);
        for (var index = 0; index < wasSelected.Count; index++)
        {
            Selected.Set(index, index + 1, wasSelected[index]);
        }

        (Focused, Anchor) = (oldIndexes.IndexOf(Focused), oldIndexes.IndexOf(Anchor));
    }

    private bool ChangeAll(ListViewStates state, ListViewStates mask)
    {
        if ((state & mask & (IsSingle ? Current : LVIS_FOCUSED)) != 0)
        {
            return false;
        }

        if (!items.IsVirtual)
        {
            Enumerable.Range(0, items.Count).ToList().ForEach(index => Change(index, state, mask));
            return true;
        }

        var selects = state.HasFlag(LVIS_SELECTED);
        if (mask.HasFlag(LVIS_SELECTED) && Selected.Count != (selects ? items.Count : 0))
        {
            Selected.Set(0, items.Count, selects);
            window.Invalidate();
            var (changed, old) = (state & LVIS_SELECTED, ~state & LVIS_SELECTED);
            window.Tell(new ItemNews(window.Announce(LVN_ITEMCHANGED), All, 0, changed, old, LVIF_STATE));
        }

        return Focused < 0 || Change(Focused, 0, mask & LVIS_FOCUSED);
    }

    private void Store(int index, ListViewStates state)
    {
        Selected.Set(index, index + 1, state.HasFlag(LVIS_SELECTED));
        Focused = state.HasFlag(LVIS_FOCUSED) ? index : Focused == index ? -1 : Focused;
        Anchor = Anchor < 0 ? Focused : Anchor;
        items[index]?.State = state & ~Current;
        window.Invalidate();
    }
}
