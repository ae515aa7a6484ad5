using System.Globalization;

namespace LayoutWeaver.Forms.Controls.Choices;

/// <summary>The items of a list box, and which of them are selected.</summary>
internal sealed class ListItems
{
    private readonly List<Entry> items = [];

    public int Count => items.Count;

    /// <summary>The item that the keyboard acts on.</summary>
    public int Caret { get; set; }

    /// <summary>The item that a range is extended from.</summary>
    public int Anchor { get; set; }

    /// <summary>The item under the pointer in a dropped list, which is shown as selected until it is chosen.</summary>
    public int? Hot { get; set; }

    public IEnumerable<int> Selection => Enumerable.Range(0, Count).Where(index => items[index].IsSelected);

    /// <summary>The first selected item, or -1.</summary>
    public int Selected => items.FindIndex(item => item.IsSelected);

    public Entry? this[int index] => index >= 0 && index < Count ? items[index] : null;

    /// <summary>Inserts an item, at the end for an index of -1, and returns where it went.</summary>
    public int Insert(int index, string text)
    {
        index = index < 0 ? Count : Math.Min(index, Count);
        items.Insert(index, new Entry(text));
        return index;
    }

    public void RemoveAt(int index) => items.RemoveAt(index);

    public void Clear()
    {
        items.Clear();
        (Caret, Anchor, Hot) = (0, 0, null);
    }

    public void SelectAll(bool isSelected) => items.ForEach(item => item.IsSelected = isSelected);

    /// <summary>Selects or clears all between two items, whichever comes first.</summary>
    public void SelectRange(int one, int other, bool isSelected)
    {
        for (var index = Math.Max(0, Math.Min(one, other)); index <= Math.Max(one, other) && index < Count; index++)
        {
            items[index].IsSelected = isSelected;
        }
    }

    /// <summary>Selects one item, or none for an index that is out of range, and returns the selection.</summary>
    public int SelectOnly(int index)
    {
        SelectAll(false);
        this[index]?.IsSelected = true;
        Caret = Anchor = Math.Max(0, Selected);
        return Selected;
    }

    /// <summary>
    /// Finds the next item that starts with a text, or is it, going round the end. Returns -1 for none.
    /// </summary>
    public int Find(string text, int after, bool isExact = false) => Enumerable
        .Range(this[after] is null ? 0 : after + 1, Count)
        .Select(index => index % Count)
        .FirstOrDefault(
            index => items[index].Text.StartsWith(text, true, CultureInfo.CurrentCulture)
                && (!isExact || items[index].Text.Length == text.Length),
            -1);

    public sealed class Entry(string text)
    {
        public string Text => text;

        public bool IsSelected { get; set; }

        public nint Data { get; set; }

        /// <summary>Set only in a list whose items differ in height.</summary>
        public int? Height { get; set; }
    }
}
