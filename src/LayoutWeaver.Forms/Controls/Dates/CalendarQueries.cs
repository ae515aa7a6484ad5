namespace LayoutWeaver.Forms.Controls.Dates;

/// <summary>Answers the messages that ask where the parts of a month calendar are, and what dates they show.</summary>
internal static class CalendarQueries
{
    private const int GMR_VISIBLE = 0;

    public static nint? Answer(this CalendarLayout layout, WindowMessage message)
    {
        var (first, last) = (layout.State.Page(0), layout.State.Page(layout.Pages - 1));
        switch ((CalendarMessage)message.Id)
        {
            case MCM_GETMINREQRECT:
                message.Data<Rect>() = new Rectangle(Point.Empty, layout.Smallest);
                return 1;
            case MCM_GETCALENDARCOUNT:
                return layout.Pages;
            case MCM_GETMONTHRANGE:
                var (start, end) = message.W == GMR_VISIBLE
                    ? (first.Start, last.End)
                    : (first.DatesOf(0).Start, last.DatesOf(last.Cells - 1).End);
                if (message.L != 0)
                {
                    message.Data<DatePair>() = new DatePair(start, end);
                }

                return end.MonthNumber() - start.MonthNumber() + 1;
            case MCM_HITTEST:
                ref var test = ref message.Data<HitTest>();
                var hit = layout.HitTest(test.Point);
                (test.Part, test.Date) = (hit.Part, hit.Date is { } date ? date : test.Date);
                return (nint)hit.Part;
            case MCM_GETCALENDARGRIDINFO:
                return WindowMessage.Flag(Describe(layout, ref message.Data<GridInfo>()));
            default:
                return null;
        }
    }

    private static bool Describe(CalendarLayout layout, ref GridInfo info)
    {
        var (index, row, column) = (info.Page, info.Row, info.Column);
        var page = layout.State.Page(Math.Clamp(index, 0, layout.Pages));
        var isInGrid = row >= (page.View == MCMV_MONTH ? -1 : 0) && row < page.Rows
            && column >= (layout.HasWeeks ? -1 : 0) && column < page.Columns;
        if (index < 0 || index >= layout.Pages || (info.Part >= MCGIP_CALENDARROW && !isInGrid))
        {
            return false;
        }

        var rowStart = Math.Max(0, row) * page.Columns;
        var (bounds, name, (start, end)) = info.Part switch
        {
            MCGIP_NEXT => (layout.Next, "", default),
            MCGIP_PREV => (layout.Previous, "", default),
            MCGIP_FOOTER => (layout.Footer, CalendarPainter.FooterOf(layout.State), default),
            MCGIP_CALENDAR => (layout.BoundsOf(index), page.Title, (page.Start, page.End)),
            MCGIP_CALENDARHEADER => (layout.HeaderOf(index), page.Title, (page.Start, page.End)),
            MCGIP_CALENDARBODY => (layout.BodyOf(index), page.Title, (page.Start, page.End)),
            MCGIP_CALENDARROW => (
                Rectangle.Union(
                    layout.CellOf(index, row, layout.HasWeeks ? -1 : 0), layout.CellOf(index, row, page.Columns - 1)),
                "",
                (page.DatesOf(rowStart).Start, page.DatesOf(rowStart + page.Columns - 1).End)),
            MCGIP_CALENDARCELL => (
                layout.CellOf(index, row, column),
                row < 0 ? page.DayNameOf(Math.Max(0, column))
                    : column < 0 ? page.WeekOf(row)
                    : page.LabelOf(rowStart + column),
                page.DatesOf(rowStart + Math.Max(0, column))),
            _ => (new Rectangle(Point.Empty, layout.Room), "", default((DateTime, DateTime))),
        };
        info.Bounds = info.Fields.HasFlag(MCGIF_RECT) ? bounds : info.Bounds;
        info.Dates = info.Fields.HasFlag(MCGIF_DATE) ? new DatePair(start, end) : info.Dates;
        info.IsSelected = start <= layout.State.End && end >= layout.State.Start ? 1 : 0;
        Memory.WriteText(info.Fields.HasFlag(MCGIF_NAME) ? info.Name : 0, (int)info.Capacity, name);
        return true;
    }

    /// <summary>The start of MCHITTESTINFO.</summary>
    private record struct HitTest(int Size, Point Point, CalendarHit Part, SystemTime Date);

    /// <summary>MCGRIDINFO.</summary>
    private record struct GridInfo(
        int Size, CalendarPart Part, CalendarPartFields Fields, int Page, int Row, int Column, int IsSelected,
        DatePair Dates, Rect Bounds, nint Name, nint Capacity);
}
