using LayoutWeaver.Forms.Controls.ItemViews;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.ListViews;

/// <summary>The items of a list view. A virtual list stores only their number, and asks for the rest.</summary>
internal sealed class ListViewItems(Window window)
{
    /// <summary>As much of a text as Windows asks for.</summary>
    private const int TextCapacity = 260;

    public List<ListEntry> Stored { get; } = [];

    public bool IsVirtual => window.HasStyle(LVS_OWNERDATA);

    public int VirtualCount { get; set; }

    public int Count => IsVirtual ? VirtualCount : Stored.Count;

    /// <summary>The states that the program keeps, and is asked for.</summary>
    public ListViewStates CallbackMask { get; set; }

    public ListEntry? this[int index] => Stored.ElementAtOrDefault(index);

    public bool Contains(int index) => index >= 0 && index < Count;

    public ItemFace FaceOf(int index, int column = 0)
    {
        var entry = this[index];
        var (text, image) = entry?[column] ?? new ListEntry.Cell(null, ListEntry.NoImage);
        var face = new ItemFace(text ?? MeasuredText.Empty, image, entry?.Indent ?? 0, entry?.State ?? 0);
        return text is null && Contains(index) ? AskFor(index, column, face) : face;
    }

    private unsafe ItemFace AskFor(int index, int column, ItemFace known)
    {
        var buffer = stackalloc char[TextCapacity];
        var wanted = LVIF_TEXT | (!IsVirtual ? 0 : column == 0 ? LVIF_IMAGE | LVIF_INDENT | LVIF_STATE : LVIF_IMAGE);
        var news = new DisplayNews(window.Announce(LVN_GETDISPINFOW), new ListItemInfo
        {
            Mask = wanted,
            Index = index,
            Column = column,
            StateMask = column == 0 ? CallbackMask : 0,
            Text = (nint)buffer,
            Capacity = TextCapacity,
            Image = known.Image,
            Indent = known.Indent,
            Key = this[index]?.Key ?? 0,
        });
        window.Ask(ref news);

        // The program may fill the buffer to its end, or point to a string of its own.
        buffer[TextCapacity - 1] = '\0';
        var (answer, text) = (news.Item, Notifications.ReadItemText(news.Item.Text) ?? "");
        return new ItemFace(
            new MeasuredText(text), answer.Image, answer.Indent, known.State | (answer.State & CallbackMask));
    }
}
