using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.Editing;

/// <summary>The part of an edit control's text that shows.</summary>
internal sealed class EditViewport(Window window, Func<TextView> layOut, Func<Rectangle> measure)
{
    private int? toReveal;

    public TextView View => layOut();

    /// <summary>The part of the client area that text is drawn in.</summary>
    public Rectangle Area => measure();

    /// <summary>
    /// How far the text is scrolled. That waits until this is read, or a log that is appended to would be laid out
    /// for each line.
    /// </summary>
    public Point Offset
    {
        get
        {
            var (view, area) = (View, Area);
            var wanted = toReveal is { } index ? Revealing(index, field) : field;
            var bottom = (view.Height / view.ScrollUnit) - RowsIn(area, view);
            toReveal = null;
            return field = new Point(
                Math.Clamp(wanted.X, 0, Wraps ? 0 : Math.Max(0, view.Width - area.Width)),
                Math.Clamp(wanted.Y / view.ScrollUnit, 0, Math.Max(0, bottom)) * view.ScrollUnit);
        }
        set => (field, toReveal) = (value, null);
    }

    /// <summary>Whether lines are broken to fit, so that there is nothing to scroll to sideways.</summary>
    public bool Wraps { get; set; }

    /// <summary>Where the corner of the text lies in the client area.</summary>
    public Point Corner => Area.Location.Minus(Offset);

    public int FirstLine => View.LineAt(Offset.Y);

    /// <summary>The height that shows, in whole units of scrolling.</summary>
    public int PageHeight => RowsIn(Area, View) * View.ScrollUnit;

    public void Reveal(int index) => toReveal = index;

    public int IndexAt(Point point) => View.IndexAt(point.Minus(Corner));

    public Point PositionOf(int index) => View.PositionOf(index).Plus(Corner);

    public void ScrollBy(int pixels, int lines) => Offset = new Point(
        Offset.X + pixels, View.TopOf((int)Math.Clamp((long)FirstLine + lines, 0, View.LineCount - 1)));

    /// <summary>Follows a scroll bar or the wheel, and returns what the parent is to hear of it.</summary>
    public EditNotification? Scroll(WindowMessage request, Size character)
    {
        UpdateRanges();
        var (before, unit) = (Offset, View.ScrollUnit);
        Offset = request.Id switch
        {
            WM_HSCROLL => before with { X = window.HorizontalScroll.PositionAfter(request, character.Width) },
            WM_VSCROLL =>
                before with { Y = window.VerticalScroll.PositionAfter(request, character.Height / unit) * unit },
            _ => before with { Y = before.Y + (request.WheelLines() * character.Height) },
        };
        UpdateRanges();
        var isDragged = request.Id != WM_MOUSEWHEEL && (ScrollCommand)(ushort)request.W == SB_THUMBTRACK;
        return Offset == before || isDragged ? null : request.Id == WM_HSCROLL ? EN_HSCROLL : EN_VSCROLL;
    }

    public void UpdateRanges()
    {
        var (view, area, offset) = (View, Area, Offset);
        window.VerticalScroll.Set(
            0, (view.Height / view.ScrollUnit) - 1, RowsIn(area, view), offset.Y / view.ScrollUnit);
        window.HorizontalScroll.Set(0, Wraps ? 0 : view.Width - 1, area.Width, offset.X);
    }

    private static int RowsIn(Rectangle area, TextView view) => Math.Max(1, area.Height / view.ScrollUnit);

    private Point Revealing(int index, Point offset)
    {
        var (caret, bottom) = (View.PositionOf(index), View.TopOf(View.LineOf(index) + 1));
        return new Point(
            Math.Clamp(offset.X, caret.X - Area.Width, caret.X),
            Math.Min(Math.Max(offset.Y, bottom - PageHeight), caret.Y));
    }
}
