using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Drawing.Text.Fonts;
using LayoutWeaver.Forms.Desktop;
using LayoutWeaver.Forms.Themes;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.Dates;

/// <summary>
/// Draws a month calendar. As with visual styles on Windows, the colours that were set have no effect.
/// </summary>
internal sealed class CalendarPainter(Window window, DeviceContext context, CalendarLayout layout)
{
    private const int TodayGap = 4;

    private readonly GdiFont font = context.State.Font;

    private CalendarState State => layout.State;

    private Color Ink => window.IsEnabled ? Palette.WindowText : Palette.GrayText;

    private GdiFont Bold =>
        field ??= new GdiFont(font.Description with { Style = font.Description.Style | FontStyles.Bold });

    public static string FooterOf(CalendarState state) => $"Today: {state.Today.ToString("d", DateMath.Names)}";

    public void Paint()
    {
        context.Fill(window.ClientRectangle, Palette.Window);
        var (back, forward) = (ArrowDirection.Left, ArrowDirection.Right);
        Glyph.Triangle.Pointing(window.IsMirrored ? forward : back).Draw(context, Place(layout.Previous), Ink);
        Glyph.Triangle.Pointing(window.IsMirrored ? back : forward).Draw(context, Place(layout.Next), Ink);
        for (var index = 0; index < layout.Pages; index++)
        {
            var page = State.Page(index);
            Write(page.Title, layout.HeaderOf(index), Ink);
            PaintHeadings(index, page);
            foreach (var cell in Enumerable.Range(0, page.Cells).Where(cell => layout.Shows(index, cell)))
            {
                PaintCell(page, cell, layout.CellOf(index, cell));
            }
        }

        PaintFooter();
    }

    private void PaintHeadings(int index, CalendarPage page)
    {
        for (var column = 0; page.View == MCMV_MONTH && column < page.Columns; column++)
        {
            var cell = layout.CellOf(index, -1, column);
            Write(page.DayNameOf(column), cell, Ink);
            context.Fill(Place(cell with { Y = cell.Bottom - 1, Height = 1 }), Theme.PaneBorder);
        }

        for (var row = 0; layout.HasWeeks && row < page.Rows; row++)
        {
            Write(page.WeekOf(row), layout.CellOf(index, row, -1), Palette.Link);
        }
    }

    private void PaintCell(CalendarPage page, int cell, Rectangle bounds)
    {
        var (start, end) = page.DatesOf(cell);
        if (start <= State.End && end >= State.Start)
        {
            Theme.Selection(context, Place(bounds), isActive: window.HasFocus || window.Parent is null);
        }

        if (page.View == MCMV_MONTH && start == State.Today && !layout.Style.HasFlag(MCS_NOTODAYCIRCLE))
        {
            context.Outline(Place(bounds), Palette.Link);
        }

        context.Select(page.View == MCMV_MONTH && State.IsBold(start) ? Bold : font);
        Write(page.LabelOf(cell), bounds, page.SideOf(cell) == 0 ? Ink : Theme.DisabledText);
        context.Select(font);
    }

    private void PaintFooter()
    {
        if (!layout.Footer.HasArea())
        {
            return;
        }

        var (text, day) = (FooterOf(State), layout.CellOf(0, 0, 0));
        var key = layout.Style.HasFlag(MCS_NOTODAYCIRCLE) ? 0 : Math.Min(day.Width, 2 * font.Height) + TodayGap;
        var line = layout.Footer.Centered(key + font.WidthOf(text), font.Height);
        if (key > 0)
        {
            context.Outline(Place(line with { Width = key - TodayGap }), Palette.Link);
        }

        Write(text, line.Inset(key, 0, 0, 0), Ink);
    }

    private void Write(string text, Rectangle box, Color color)
    {
        var height = font.Height * (1 + text.AsSpan().Count('\n'));
        context.DrawText(text, Place(box.Centered(box.Width, height)), color, DT_CENTER | DT_NOPREFIX | DT_NOCLIP);
    }

    private Rectangle Place(Rectangle part) => window.IsMirrored ? part.Mirrored(window.ClientArea.Width) : part;
}
