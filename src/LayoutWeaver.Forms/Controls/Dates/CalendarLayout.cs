using LayoutWeaver.Drawing.Desktop;

namespace LayoutWeaver.Forms.Controls.Dates;

/// <summary>Where the parts of a month calendar lie. It shows as many pages as fit.</summary>
internal sealed record CalendarLayout(CalendarState State, Size Room, int Line, CalendarStyles Style)
{
    // Windows Forms works out the size of a calendar from the gap between its pages and the room around its footer.
    private const int PageGap = 6, FooterPadding = 4;
    private const int WidthInLines = 15, HeightInLines = 9, PagePadding = 6, SideMargin = 4, MostPages = 12;

    public int Pages => Across * Down;

    /// <summary>The size of one page with the footer.</summary>
    public Size Smallest => PageSize + new Size(0, FooterHeight);

    public bool HasWeeks => Style.HasFlag(MCS_WEEKNUMBERS) && State.View == MCMV_MONTH;

    public Rectangle Footer => Whole with { Y = Whole.Bottom - FooterHeight, Height = FooterHeight };

    public Rectangle Previous => Button(HeaderOf(0).X);

    public Rectangle Next => Button(HeaderOf(Across - 1).Right - Metrics.Current.SmallIcon);

    private int DayWidth => ((WidthInLines * Line) - (2 * SideMargin)) / DateMath.DaysPerWeek;

    private Size PageSize => new(
        (WidthInLines * Line) + (Style.HasFlag(MCS_WEEKNUMBERS) ? DayWidth : 0), (HeightInLines * Line) + PagePadding);

    private int FooterHeight => Style.HasFlag(MCS_NOTODAY) ? 0 : Line + FooterPadding;

    private int Across => Math.Clamp((Room.Width + PageGap) / (PageSize.Width + PageGap), 1, MostPages);

    private int Down =>
        Math.Clamp((Room.Height - FooterHeight + PageGap) / (PageSize.Height + PageGap), 1, MostPages / Across);

    private Rectangle Whole => new Rectangle(Point.Empty, Room).Centered(
        (Across * (PageSize.Width + PageGap)) - PageGap, (Down * (PageSize.Height + PageGap)) - PageGap + FooterHeight);

    public Rectangle BoundsOf(int page)
    {
        var (row, column) = Math.DivRem(page, Across);
        var corner = new Point(column * (PageSize.Width + PageGap), row * (PageSize.Height + PageGap));
        return Rectangle.Inflate(new Rectangle(corner, PageSize).Moved(Whole.Location), -SideMargin, -Metrics.Border);
    }

    public Rectangle HeaderOf(int page) => BoundsOf(page) with { Height = (2 * Line) + FooterPadding };

    public Rectangle BodyOf(int page) => BoundsOf(page).Inset(0, HeaderOf(page).Height, 0, 0);

    /// <summary>In a month, row -1 has the names of the days, and column -1 the numbers of the weeks.</summary>
    public Rectangle CellOf(int page, int row, int column)
    {
        var (body, grid) = (BodyOf(page), State.Page(page));
        var (first, top) = (HasWeeks ? 1 : 0, State.View == MCMV_MONTH ? 1 : 0);
        var size = new Size(body.Width / (grid.Columns + first), body.Height / (grid.Rows + top));
        return new Rectangle(body.Location + new Size((column + first) * size.Width, (row + top) * size.Height), size);
    }

    public Rectangle CellOf(int page, int cell) =>
        CellOf(page, cell / State.Page(page).Columns, cell % State.Page(page).Columns);

    /// <summary>Days beyond a page's own show only before the first page, and after the last.</summary>
    public bool Shows(int page, int cell)
    {
        var (start, end) = State.Page(page).DatesOf(cell);
        return State.Limits.Clamp(start).Date is var nearest && nearest >= start && nearest <= end
            && State.Page(page).SideOf(cell) switch { < 0 => page == 0, > 0 => page == Pages - 1, _ => true };
    }

    public Hit HitTest(Point point)
    {
        var page = Enumerable.Range(0, Pages).FirstOrDefault(page => BoundsOf(page).Contains(point), -1);
        if (page < 0)
        {
            return new Hit(Footer.Contains(point) ? MCHT_TODAYLINK : MCHT_NOWHERE);
        }

        var grid = State.Page(page);
        if (HeaderOf(page).Contains(point))
        {
            var title = HeaderOf(page).Inset(2 * DayWidth, 0, 2 * DayWidth, 0);
            return new Hit(
                Previous.Contains(point) ? MCHT_TITLEBTNPREV
                : Next.Contains(point) ? MCHT_TITLEBTNNEXT
                : title.Contains(point) ? MCHT_TITLEMONTH
                : MCHT_TITLEBK);
        }

        var first = CellOf(page, 0, 0);
        var (row, column) = (Steps(point.Y - first.Y, first.Height), Steps(point.X - first.X, first.Width));
        var cell = (Math.Max(0, row) * grid.Columns) + Math.Max(0, column);
        var part = row >= grid.Rows || column >= grid.Columns ? MCHT_CALENDARBK
            : row < 0 ? MCHT_CALENDARDAY
            : column < 0 ? MCHT_CALENDARWEEKNUM
            : !Shows(page, cell) ? MCHT_CALENDARBK
            : grid.SideOf(cell) < 0 ? MCHT_CALENDARDATEPREV
            : grid.SideOf(cell) > 0 ? MCHT_CALENDARDATENEXT
            : MCHT_CALENDARDATE;
        return new Hit(part, part == MCHT_CALENDARBK ? null : grid.DatesOf(cell).Start);

        static int Steps(int distance, int step) => distance < 0 ? -1 : distance / Math.Max(1, step);
    }

    private Rectangle Button(int left) => (HeaderOf(0) with { X = left, Width = Metrics.Current.SmallIcon })
        .Centered(Metrics.Current.SmallIcon, Metrics.Current.SmallIcon);

    public readonly record struct Hit(CalendarHit Part, DateTime? Date = null)
    {
        /// <summary>The date, if it is that of a cell that can be picked.</summary>
        public DateTime? Choice =>
            Part is MCHT_CALENDARDATE or MCHT_CALENDARDATEPREV or MCHT_CALENDARDATENEXT ? Date : null;
    }
}
