using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls;

// Where a list box's items fall, and how it scrolls.
internal sealed partial class ListBoxControl
{
    private const int ColumnCharacters = 15;

    private int extent;
    private bool isFitting;

    private int ColumnWidth => Math.Max(1, columnWidth ?? (ColumnCharacters * Font.AverageWidth));

    private int Rows => Math.Max(1, Window.ClientArea.Height / HeightOf(-1));

    private int HeightOf(int index) => Math.Max(1, Items[index]?.Height ?? itemHeight ?? Font.Height);

    private Rectangle BoundsOf(int index)
    {
        if (HasStyle(LBS_MULTICOLUMN))
        {
            var (column, row) = Math.DivRem(index, Rows);
            return new Rectangle(
                (column - (top / Rows)) * ColumnWidth, row * HeightOf(index), ColumnWidth, HeightOf(index));
        }

        var distance = Enumerable.Range(Math.Min(top, index), Math.Abs(index - top)).Sum(HeightOf);
        return new Rectangle(0, index < top ? -distance : distance, Window.ClientArea.Width, HeightOf(index));
    }

    private IEnumerable<(int Index, Rectangle Bounds)> VisibleItems() => Enumerable.Range(top, Items.Count - top)
        .Select(index => (index, Bounds: BoundsOf(index)))
        .TakeWhile(item => item.Bounds.IntersectsWith(Window.ClientRectangle));

    private int? ItemAt(Point point) =>
        VisibleItems().Where(item => item.Bounds.Contains(point)).Select(item => (int?)item.Index).FirstOrDefault();

    /// <summary>The first item of the page that ends with the given one.</summary>
    private int PageStart(int last)
    {
        if (HasStyle(LBS_MULTICOLUMN))
        {
            return Math.Max(0, (last / Rows) + 1 - Math.Max(1, Window.ClientArea.Width / ColumnWidth)) * Rows;
        }

        var (first, room) = (last, Window.ClientArea.Height - HeightOf(last));
        while (first > 0 && (room -= HeightOf(first - 1)) >= 0)
        {
            first--;
        }

        return Math.Max(0, first);
    }

    /// <summary>Scrolls an item into view, and returns it.</summary>
    private int Reveal(int index)
    {
        top = Items[index] is null ? top : Math.Clamp(top, PageStart(index), index);
        return index;
    }

    /// <summary>Shortens the list so that no item shows in part, which is <c>IntegralHeight</c>.</summary>
    private void FitWholeItems()
    {
        var room = Window.ClientArea.Height + Window.ScrollBarRoom().Bottom;
        var excess = room % HeightOf(-1);
        if (!HasStyle(LBS_NOINTEGRALHEIGHT | LBS_OWNERDRAWVARIABLE) && !isFitting && excess > 0 && room > excess)
        {
            isFitting = true;
            Window.Move(Window.Bounds with { Height = Window.Bounds.Height - excess });
            isFitting = false;
        }
    }

    private void UpdateScrollBars()
    {
        var lastTop = PageStart(Items.Count - 1);
        top = Math.Clamp(top, 0, lastTop);
        var (vertical, horizontal) = (Window.VerticalScroll, Window.HorizontalScroll);
        if (HasStyle(LBS_MULTICOLUMN))
        {
            top -= top % Rows;
            horizontal.Set(0, Items.Count - 1, Items.Count - lastTop, top);
        }
        else
        {
            vertical.Set(0, Items.Count - 1, Items.Count - lastTop, top);
            horizontal.Set(0, extent - 1, Window.ClientArea.Width, 0);
        }

        Window.ShowScrollBar(
            WS_VSCROLL, vertical.CanScroll || (HasStyle(LBS_DISABLENOSCROLL) && !HasStyle(LBS_MULTICOLUMN)));
        Window.ShowScrollBar(WS_HSCROLL, horizontal.CanScroll);
    }
}
