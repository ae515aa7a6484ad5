using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls;

/// <summary>A list view: a placeholder that keeps the order, selection and check marks of its items.</summary>
internal sealed class ListViewControl(Window window) : PlaceholderControl(window)
{
    /// <summary>The first state image, which is the empty check box.</summary>
    private const ListViewStates Unchecked = (ListViewStates)(1 << 12);

    private List<Item> items = [];

    public override nint Process(WindowMessage message)
    {
        var item = items.ElementAtOrDefault(message.Index);
        switch ((ListViewMessage)message.Id)
        {
            case LVM_INSERTITEMW:
                return Add(message.Data<ItemInfo>());
            case LVM_DELETEITEM when item is not null:
                Change(message.Index, 0, LVIS_SELECTED);
                return WindowMessage.Flag(items.Remove(item));
            case LVM_DELETEALLITEMS:
                items.Clear();
                return 1;
            case LVM_SETITEMCOUNT when HasStyle(LVS_OWNERDATA):
                items =
                    [.. Enumerable.Range(0, message.Index).Select(index => items.ElementAtOrDefault(index) ?? new())];
                return 1;
            case LVM_GETITEMW when items.ElementAtOrDefault(message.Data<ItemInfo>().Index) is { } asked:
                (message.Data<ItemInfo>().Key, message.Data<ItemInfo>().State) = (asked.Key, asked.State);
                return 1;
            case LVM_SETITEMW when message.Data<ItemInfo>() is var info && (info.Mask & LVIF_STATE) != 0:
                return Change(info.Index, info.State, info.StateMask);
            case LVM_SETITEMSTATE:
                return Change(message.Index, message.Data<ItemInfo>().State, message.Data<ItemInfo>().StateMask);
            case LVM_SETITEMTEXTW when message.Data<ItemInfo>().Column == 0:
                item?.Text = Memory.ReadText(message.Data<ItemInfo>().Text);
                return 1;
            case LVM_SORTITEMS:
                items = [.. items.OrderBy(each => each.Key, Callbacks.Comparer(message.L, message.W))];
                return 1;
        }

        var states = (ListViewStates)message.Value;
        return (ListViewMessage)message.Id switch
        {
            LVM_GETITEMCOUNT => items.Count,
            LVM_GETITEMSTATE => (nint)((item?.State ?? 0) & states),
            LVM_GETSELECTEDCOUNT => items.Count(each => (each.State & LVIS_SELECTED) != 0),
            LVM_GETNEXTITEM => Next(message.Index, each => each.State.HasFlag(states)),
            LVM_FINDITEMW => Next(message.Index, message.Data<Query>().Matches),
            LVM_INSERTCOLUMNW => message.Index,
            LVM_SETITEMW or LVM_SETCOLUMNW or LVM_DELETECOLUMN => 1,
            LVM_HITTEST or LVM_SUBITEMHITTEST => -1,
            LVM_GETITEMRECT => MeasureRow(message),
            _ => base.Process(message),
        };
    }

    private int Next(int after, Predicate<Item> matches) =>
        items.FindIndex(Math.Clamp(after + 1, 0, items.Count), matches);

    private nint MeasureRow(WindowMessage message)
    {
        message.Data<Rect>() = new Rectangle(0, message.Index * Font.Height, Window.ClientArea.Width, Font.Height);
        return 1;
    }

    private int Add(ItemInfo info)
    {
        var item = new Item { Key = info.Key, Text = Memory.ReadText(info.Text) };
        var direction = HasStyle(LVS_SORTASCENDING) ? 1 : HasStyle(LVS_SORTDESCENDING) ? -1 : 0;
        var index = direction == 0
            ? Math.Clamp(info.Index, 0, items.Count)
            : items.Count(
                other => direction * StringComparer.CurrentCultureIgnoreCase.Compare(other.Text, item.Text) <= 0);
        items.Insert(index, item);
        return index;
    }

    /// <summary>Changes the state of one item, or of all for -1, unless the parent objects.</summary>
    private nint Change(int index, ListViewStates state, ListViewStates mask)
    {
        var exclusive = state & mask & (HasStyle(LVS_SINGLESEL) ? LVIS_FOCUSED | LVIS_SELECTED : LVIS_FOCUSED);
        for (var other = 0; other < items.Count && (index < 0 || exclusive != 0); other++)
        {
            if (other != index)
            {
                ChangeOne(other, index < 0 ? state : 0, index < 0 ? mask : exclusive);
            }
        }

        ChangeOne(index, state, mask);
        return 1;
    }

    private void ChangeOne(int index, ListViewStates state, ListViewStates mask)
    {
        if (items.ElementAtOrDefault(index) is not { } item || ((item.State ^ state) & mask) == 0)
        {
            return;
        }

        var changed = (item.State & ~mask) | (state & mask);
        var news = new ItemNews(Header(LVN_ITEMCHANGING), index, 0, changed, item.State, LVIF_STATE);
        if (!Notify(news))
        {
            item.State = news.NewState;
            Notify(news with { Header = Header(LVN_ITEMCHANGED) });
        }
    }

    /// <summary>The start of LVITEMW.</summary>
    private record struct ItemInfo(
        ListViewFields Mask, int Index, int Column, ListViewStates State, ListViewStates StateMask, nint Text,
        int Capacity, int Image, nint Key);

    /// <summary>NMLISTVIEW.</summary>
    private record struct ItemNews(
        NotifyHeader Header, int Index, int Column, ListViewStates NewState, ListViewStates OldState,
        ListViewFields Changes, Point At = default, nint Key = 0);

    /// <summary>The start of LVFINDINFOW.</summary>
    private readonly record struct Query(ListViewSearch Flags, nint Text, nint Key)
    {
        public bool Matches(Item item) =>
            Flags.HasFlag(LVFI_PARAM) ? item.Key == Key
            : Flags.HasFlag(LVFI_PARTIAL)
                ? item.Text.StartsWith(Memory.ReadText(Text), StringComparison.OrdinalIgnoreCase)
            : Flags.HasFlag(LVFI_STRING)
                && item.Text.Equals(Memory.ReadText(Text), StringComparison.OrdinalIgnoreCase);
    }

    private sealed class Item
    {
        public nint Key { get; init; }

        public string Text { get; set; } = "";

        public ListViewStates State { get; set; } = Unchecked;
    }
}
