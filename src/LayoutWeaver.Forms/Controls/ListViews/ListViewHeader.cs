using LayoutWeaver.Forms.Controls.Headers;
using LayoutWeaver.Forms.Controls.ItemViews;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.ListViews;

/// <summary>The header window of a list view, which also keeps its columns.</summary>
internal sealed class ListViewHeader(Window window, Viewport viewport, ListViewSettings settings)
{
    private Window? header;

    public Window? Window => header;

    public HeaderControl? Control => header?.Native as HeaderControl;

    public int Count => Control?.Items.Count ?? 0;

    /// <summary>The width of all the columns together.</summary>
    public int Width => Control?.Items.Width ?? 0;

    /// <summary>The room that it takes from the top of the list.</summary>
    public int Height { get; private set; }

    /// <summary>The columns from left to right, each with its part of a row that starts at zero.</summary>
    public IEnumerable<(int Index, Rectangle Bounds)> InOrder => Control?.Items.InOrder ?? [];

    public HeaderItem? this[int column] => Control?.Items[column];

    public void Create() => header = Lifetime.Create(SystemClasses.Resolve(HeaderControl.ClassName), new CreationInfo
    {
        Parent = window.Handle,
        Style = WS_CHILD | (WindowStyles)HDS_FULLDRAG,
        ExtendedStyle = WS_EX_NOPARENTNOTIFY | (window.ExtendedStyle & (WS_EX_LAYOUTRTL | WS_EX_RTLREADING)),
    });

    /// <summary>The part of a row that lies under a column.</summary>
    public Rectangle CellOf(Rectangle row, int column)
    {
        var bounds = Control?.Items.BoundsOf(column) ?? default;
        return row with { X = row.X + bounds.X, Width = bounds.Width };
    }

    public nint Send(HeaderMessage id, nint w = 0, nint l = 0) => header?.Send(id, w, l) ?? 0;

    public nint Send(HeaderMessage id, int column, ref HeaderItemInfo info) =>
        header?.Send((MessageId)id, column, ref info) ?? 0;

    /// <summary>Asks by message how high it wants to be, because a subclass may answer.</summary>
    public unsafe void Measure(Size room)
    {
        var (bounds, position) = ((Rect)new Rectangle(Point.Empty, room), default(WindowPosition));
        var layout = new HeaderLayout((nint)(&bounds), (nint)(&position));
        if ((settings.IsDetails || settings.Has(LVS_EX_HEADERINALLVIEWS)) && !window.HasStyle(LVS_NOCOLUMNHEADER))
        {
            header?.Send((MessageId)HDM_LAYOUT, 0, ref layout);
        }

        Height = position.Bounds.Height;
    }

    /// <summary>Puts it above its columns, with the styles that those of the list imply.</summary>
    public void Place()
    {
        if (header is not { IsAlive: true })
        {
            return;
        }

        header.Set((WindowStyles)HDS_BUTTONS, !window.HasStyle(LVS_NOSORTHEADER));
        header.Set((WindowStyles)HDS_DRAGDROP, settings.Has(LVS_EX_HEADERDRAGDROP));
        var scrolled = settings.IsDetails ? (int)viewport.Offset.X : 0;
        var bounds = new Rectangle(-scrolled, 0, window.ClientArea.Width + scrolled, Height);
        if (header.Bounds != bounds)
        {
            header.Move(bounds);
        }

        if (header.Has(WS_VISIBLE) != Height > 0)
        {
            header.Show(Height > 0 ? SW_SHOWNA : SW_HIDE);
        }
    }
}
