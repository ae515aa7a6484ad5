using LayoutWeaver.Forms.Controls.ItemViews;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.ListViews;

/// <summary>Answers the messages that add, change, read, sort and remove the items of a list view.</summary>
internal sealed class ListViewContents(
    Window window, Viewport viewport, ListViewSettings settings, ListViewItems items, ListViewSelection selection,
    LabelEditor editor)
{
    /// <summary>As many items as Windows lets a virtual list have.</summary>
    private const int MostItems = 100_000_000;

    public nint? Answer(WindowMessage message) => (ListViewMessage)message.Id switch
    {
        LVM_GETITEMCOUNT => items.Count,
        LVM_SETITEMCOUNT => WindowMessage.Flag(!items.IsVirtual || SetCount(message.Index)),
        LVM_INSERTITEMW => Insert(message.Data<ListItemInfo>()),
        LVM_DELETEITEM => WindowMessage.Flag(Remove(message.Index)),
        LVM_DELETEALLITEMS => WindowMessage.Flag(Clear()),
        LVM_GETITEMW => Describe(ref message.Data<ListItemInfo>()),
        LVM_SETITEMW => WindowMessage.Flag(Change(message.Data<ListItemInfo>())),
        LVM_GETITEMTEXTW => ReadText(message.Index, message.Data<ListItemInfo>()),
        LVM_SETITEMTEXTW => WindowMessage.Flag(
            SetText(message.Index, message.Data<ListItemInfo>().Column, message.Data<ListItemInfo>().Text)),
        LVM_GETITEMSTATE => (nint)StateOf(message.Index, (ListViewStates)message.Value),
        LVM_SETITEMSTATE => WindowMessage.Flag(selection.Change(
            message.Index, message.Data<ListItemInfo>().State, message.Data<ListItemInfo>().StateMask)),
        LVM_GETSELECTEDCOUNT => selection.Selected.Count,
        LVM_GETSELECTIONMARK => selection.Anchor,
        LVM_SETSELECTIONMARK => viewport.Replace(
            selection.Anchor, () => selection.Anchor = items.Contains(message.Value) ? message.Value : -1),
        LVM_GETCALLBACKMASK => (nint)items.CallbackMask,
        LVM_SETCALLBACKMASK => viewport.Replace(1, () => items.CallbackMask = (ListViewStates)message.Index),
        LVM_SORTITEMS => WindowMessage.Flag(Sort(Callbacks.Comparer(message.L, message.W))),
        _ => null,
    };

    private bool SetText(int index, int column, nint text) =>
        Change(new ListItemInfo { Mask = LVIF_TEXT, Index = index, Column = column, Text = text });

    private ListViewStates StateOf(int index, ListViewStates wanted) =>
        wanted & (selection.StateOf(index) | ((wanted & items.CallbackMask) != 0 ? items.FaceOf(index).State : 0));

    private bool SetCount(int count)
    {
        if (count is < 0 or > MostItems)
        {
            return false;
        }

        items.VirtualCount = count;
        selection.OnShortened();
        viewport.Invalidate();
        return true;
    }

    private int Insert(in ListItemInfo info)
    {
        if (items.IsVirtual || info.Column != 0 || info.Index < 0)
        {
            return -1;
        }

        var entry = new ListEntry();
        entry.Take(info, info.Mask);
        var index = SortedPlace(entry) ?? Math.Min(info.Index, items.Count);
        var state = info.Mask.HasFlag(LVIF_STATE) ? info.State : 0;
        entry.State = settings.HasCheckBoxes ? 0 : state & ~ListViewSelection.Current;
        items.Stored.Insert(index, entry);
        selection.OnInserted(index);
        viewport.Invalidate();

        // This is why, on Windows, ItemChecked is raised for each item that is added.
        if (settings.HasCheckBoxes)
        {
            selection.Tick(index, ItemStates.Unchecked);
        }

        selection.Change(index, state, ListViewSelection.Current & state);
        window.Tell(new ItemNews(window.Announce(LVN_INSERTITEM), index, Key: entry.Key));
        return index;
    }

    /// <summary>Where a list that sorts by its own style puts a new item: after those that equal it.</summary>
    private int? SortedPlace(ListEntry entry)
    {
        var direction = window.HasStyle(LVS_SORTASCENDING) ? 1 : window.HasStyle(LVS_SORTDESCENDING) ? -1 : 0;
        return direction == 0 ? null : ~items.Stored.BinarySearch(entry, Comparer<ListEntry>.Create((other, added) =>
            direction * StringComparer.CurrentCultureIgnoreCase.Compare(other[0].Text?.Value, added[0].Text?.Value) > 0
                ? 1
                : -1));
    }

    private bool Remove(int index)
    {
        if (items[index] is not { } entry)
        {
            return false;
        }

        editor.End(isCancelled: true);
        selection.Change(index, 0, LVIS_SELECTED);
        window.Tell(new ItemNews(window.Announce(LVN_DELETEITEM), index, Key: entry.Key));
        if (items[index] == entry)
        {
            items.Stored.RemoveAt(index);
            selection.OnRemoved(index);
        }

        viewport.Invalidate();
        return true;
    }

    private bool Clear()
    {
        editor.End(isCancelled: true);
        window.Tell(new ItemNews(window.Announce(LVN_DELETEALLITEMS), ListViewSelection.All));
        items.Stored.Clear();
        return SetCount(0);
    }

    private bool Change(in ListItemInfo info)
    {
        if (items[info.Index] is not { } entry || info.Column is < 0 or > short.MaxValue)
        {
            return false;
        }

        entry.Take(info, info.Mask);
        viewport.Invalidate();
        return !info.Mask.HasFlag(LVIF_STATE) || info.Column != 0
            || selection.Change(info.Index, info.State, info.StateMask);
    }

    private nint Describe(ref ListItemInfo info)
    {
        if (!items.Contains(info.Index) || info.Column < 0)
        {
            return 0;
        }

        var (wanted, entry) = (info.Mask, items[info.Index]);
        if ((wanted & (LVIF_TEXT | LVIF_IMAGE | LVIF_INDENT)) != 0)
        {
            var face = items.FaceOf(info.Index, info.Column);
            Memory.WriteText(wanted.HasFlag(LVIF_TEXT) ? info.Text : 0, info.Capacity, face.Text.Value);
            Fields.Fill(wanted.HasFlag(LVIF_IMAGE), ref info.Image, face.Image);
            Fields.Fill(wanted.HasFlag(LVIF_INDENT), ref info.Indent, face.Indent);
        }

        info.State = wanted.HasFlag(LVIF_STATE) ? StateOf(info.Index, info.StateMask) : info.State;
        Fields.Fill(wanted.HasFlag(LVIF_PARAM), ref info.Key, entry?.Key ?? 0);
        Fields.Fill(wanted.HasFlag(LVIF_GROUPID), ref info.GroupId, entry?.GroupId ?? ListEntry.NoGroup);
        return 1;
    }

    private int ReadText(int index, in ListItemInfo info) =>
        info.Column < 0 ? 0 : Memory.WriteText(info.Text, info.Capacity, items.FaceOf(index, info.Column).Text.Value);

    private bool Sort(IComparer<nint> comparer)
    {
        var before = items.Stored.ToArray();
        var order = Enumerable.Range(0, before.Length).OrderBy(index => before[index].Key, comparer).ToList();
        items.Stored.Clear();
        items.Stored.AddRange(order.Select(index => before[index]));
        if (!items.IsVirtual)
        {
            selection.OnSorted(order);
        }

        viewport.Invalidate();
        return !items.IsVirtual;
    }
}
