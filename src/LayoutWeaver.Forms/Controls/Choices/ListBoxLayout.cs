using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.Choices;

/// <summary>Where a list box's items fall, and how it scrolls.</summary>
internal sealed class ListBoxLayout(Window window, ListItems items, Func<GdiFont> font)
{
    private const int ColumnCharacters = 15;

    private bool isFitting;

    /// <summary>The first item that shows.</summary>
    public int Top { get; set; }

    public int? ItemHeight { get; set; }

    public int? ChosenColumnWidth { get; set; }

    /// <summary>The width that can be scrolled to.</summary>
    public int Extent { get; set; }

    public bool HasColumns => Has(LBS_MULTICOLUMN);

    public int Rows => Math.Max(1, window.ClientArea.Height / HeightOf(-1));

    public IEnumerable<(int Index, Rectangle Bounds)> VisibleItems => Enumerable.Range(Top, items.Count - Top)
        .Select(index => (index, Bounds: BoundsOf(index)))
        .TakeWhile(item => item.Bounds.IntersectsWith(window.ClientRectangle));

    private int ColumnWidth => Math.Max(1, ChosenColumnWidth ?? (ColumnCharacters * font().AverageWidth));

    private int Columns => Math.Max(1, window.ClientArea.Width / ColumnWidth);

    /// <summary>How far a list of one column is scrolled sideways.</summary>
    private int Left { get; set; }

    public int HeightOf(int index) => Math.Max(1, items[index]?.Height ?? ItemHeight ?? font().Height);

    public Rectangle BoundsOf(int index)
    {
        if (HasColumns)
        {
            var (column, row) = Math.DivRem(index, Rows);
            return new Rectangle(
                (column - (Top / Rows)) * ColumnWidth, row * HeightOf(index), ColumnWidth, HeightOf(index));
        }

        var distance = Enumerable.Range(Math.Min(Top, index), Math.Abs(index - Top)).Sum(HeightOf);
        return new Rectangle(
            -Left, index < Top ? -distance : distance, window.ClientArea.Width + Left, HeightOf(index));
    }

    public int? ItemAt(Point point) => VisibleItems
        .Where(item => item.Bounds.Contains(point) && window.ClientRectangle.Contains(point))
        .Select(item => (int?)item.Index)
        .FirstOrDefault();

    /// <summary>Scrolls an item into view, and returns it.</summary>
    public int Reveal(int index)
    {
        Top = items[index] is null ? Top : Math.Clamp(Top, PageStart(index), index);
        return index;
    }

    /// <summary>Follows a scroll bar or the wheel.</summary>
    public void Scroll(WindowMessage request)
    {
        switch (request.Id)
        {
            case WM_MOUSEWHEEL:
                Top += HasColumns ? request.WheelNotches() * Rows : request.WheelLines();
                break;
            case WM_HSCROLL when HasColumns:
                Top = window.HorizontalScroll.PositionAfter(request) * Rows;
                break;
            case WM_HSCROLL:
                Left = window.HorizontalScroll.PositionAfter(request, font().AverageWidth);
                break;
            case WM_VSCROLL when !HasColumns:
                Top = window.VerticalScroll.PositionAfter(request);
                break;
        }
    }

    /// <summary>Shortens the list so that no item shows in part, which is <c>IntegralHeight</c>.</summary>
    public void FitWholeItems()
    {
        var room = window.ClientArea.Height + window.ScrollBarRoom().Bottom;
        var excess = room % HeightOf(-1);
        if (!Has(LBS_NOINTEGRALHEIGHT | LBS_OWNERDRAWVARIABLE) && !isFitting && excess > 0 && room > excess)
        {
            isFitting = true;
            window.Move(window.Bounds with { Height = window.Bounds.Height - excess });
            isFitting = false;
        }
    }

    public void UpdateScrollBars()
    {
        var lastTop = PageStart(items.Count - 1);
        Top = Math.Clamp(Top, 0, lastTop);
        var (vertical, horizontal) = (window.VerticalScroll, window.HorizontalScroll);
        if (HasColumns)
        {
            Top -= Top % Rows;
            horizontal.Set(0, (items.Count - 1) / Rows, Columns, Top / Rows);
        }
        else
        {
            vertical.Set(0, items.Count - 1, items.Count - lastTop, Top);
            horizontal.Set(0, Extent - 1, window.ClientArea.Width, Left);
            Left = horizontal.Position;
        }

        window.ShowScrollBar(WS_VSCROLL, vertical.CanScroll || (Has(LBS_DISABLENOSCROLL) && !HasColumns));
        window.ShowScrollBar(WS_HSCROLL, horizontal.CanScroll);
    }

    private bool Has(ListBoxStyles styles) => ((ListBoxStyles)window.Style & styles) != 0;

    /// <summary>The first item of the page that ends with the given one.</summary>
    private int PageStart(int last)
    {
        if (HasColumns)
        {
            return Math.Max(0, (last / Rows) + 1 - Columns) * Rows;
        }

        var (first, room) = (last, window.ClientArea.Height - HeightOf(last));
        while (first > 0 && (room -= HeightOf(first - 1)) >= 0)
        {
            first--;
        }

        return Math.Max(0, first);
    }
}
