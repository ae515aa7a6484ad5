using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Forms.Controls.ItemViews;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.TreeViews;

/// <summary>Which nodes of a tree view have a row, and where their pieces lie.</summary>
internal sealed class TreeViewLayout(
    Window window, Viewport viewport, Look look, TreeViewSettings settings, TreeItems items)
{
    private const int SidewaysLine = 5;

    private readonly List<TreeItem> rows = [];
    private TreeItem? top;
    private TreeItem? opened;

    public static int LabelPadding => Display.Scale(2);

    /// <summary>The nodes that no collapsed ancestor hides, from top to bottom.</summary>
    public IReadOnlyList<TreeItem> Rows
    {
        get
        {
            viewport.Settle();
            return rows;
        }
    }

    /// <summary>How many rows fit whole.</summary>
    public int PageSize
    {
        get
        {
            viewport.Settle();
            return window.ClientArea.Height / settings.RowHeight;
        }
    }

    public IEnumerable<TreeItem> OnScreen => [.. Rows.Skip(TopRow).Take(PageSize + 1)];

    private int TopRow => (int)(viewport.Offset.Y / viewport.Vertical.Unit);

    public (ScrollSpan Horizontal, ScrollSpan Vertical) Arrange(Size room)
    {
        rows.Clear();
        var (height, width) = (settings.RowHeight, 0);
        for (var item = items.Root.FirstChild; item is not null; item = item.Below)
        {
            item.Row = rows.Count;
            rows.Add(item);
            width = Math.Max(width, Place(item, default).Label.Right);
        }

        return (new ScrollSpan(width, room.Width, 1, SidewaysLine),
            new ScrollSpan((long)rows.Count * height, room.Height, height, height));
    }

    /// <summary>Keeps the same node at the top, and then shows the children of one that has just expanded.</summary>
    public void Rescroll()
    {
        var (anchor, parent) = (top, opened);
        opened = null;
        if (anchor?.Ancestors.Prepend(anchor).FirstOrDefault(HasRow) is { } shown)
        {
            ScrollToTop(shown);
        }

        if (parent is not null && HasRow(parent))
        {
            ShowRows(parent.Row, parent.LastShown.Row);
        }

        RememberTop();
    }

    /// <summary>A tree that is not scrolled has no anchor, so that a node added in front is seen.</summary>
    public void RememberTop() => top = TopRow > 0 ? rows.ElementAtOrDefault(TopRow) : null;

    public void ShowChildrenLater(TreeItem parent) => opened = viewport.IsRedrawn ? parent : null;

    public bool HasRow(TreeItem item) => Rows.ElementAtOrDefault(item.Row) == item;

    public void ScrollToTop(TreeItem item)
    {
        if (HasRow(item))
        {
            viewport.ScrollTo(null, (long)item.Row * settings.RowHeight);
        }
    }

    /// <summary>Scrolls a node into view, and returns whether that moved anything.</summary>
    public bool Reveal(TreeItem item, bool isSidewaysToo = false)
    {
        if (!HasRow(item))
        {
            return false;
        }

        var parts = Place(item, default);
        var left = viewport.Horizontal.Showing(viewport.Offset.X, parts.Joint.X, parts.Label.Right - parts.Joint.X);
        return ShowRows(item.Row, item.Row) | (isSidewaysToo && viewport.ScrollTo(left, null));
    }

    /// <summary>The pieces of a node in client coordinates, or null if it has no row.</summary>
    public NodeParts? PartsOf(TreeItem item) => HasRow(item)
        ? Place(item, new Point(
            -(int)viewport.Offset.X, ScrollSpan.Narrow(((long)item.Row * settings.RowHeight) - viewport.Offset.Y)))
        : null;

    public TreeHit HitTest(Point point)
    {
        var (all, client) = (Rows, window.ClientRectangle);
        if (!client.Contains(point))
        {
            var side = (point.X < 0 ? TVHT_TOLEFT : 0) | (point.X >= client.Right ? TVHT_TORIGHT : 0)
                | (point.Y < 0 ? TVHT_ABOVE : 0) | (point.Y >= client.Bottom ? TVHT_BELOW : 0);
            return new TreeHit(point, side, 0);
        }

        if (all.ElementAtOrDefault(TopRow + (point.Y / settings.RowHeight)) is not { } item
            || PartsOf(item) is not { } parts)
        {
            return new TreeHit(point, TVHT_NOWHERE, 0);
        }

        var area = point.X >= parts.Label.Right ? TVHT_ONITEMRIGHT
            : parts.Label.Contains(point) ? TVHT_ONITEMLABEL
            : parts.Icon.Contains(point) ? TVHT_ONITEMICON
            : parts.State.Contains(point) ? TVHT_ONITEMSTATEICON
            : parts.Joint.Contains(point) && item.HasButton && window.HasStyle(TVS_HASBUTTONS) ? TVHT_ONITEMBUTTON
            : TVHT_ONITEMINDENT;
        return new TreeHit(point, area, item.Handle);
    }

    public nint? Answer(WindowMessage message) => (TreeViewMessage)message.Id switch
    {
        TVM_GETVISIBLECOUNT => PageSize,
        TVM_HITTEST => (message.Data<TreeHit>() = HitTest(message.Data<TreeHit>().Point)).Handle,
        TVM_GETITEMRECT => Measure(message),
        _ => null,
    };

    /// <summary>The rectangle comes in holding the handle of its node.</summary>
    private nint Measure(WindowMessage message)
    {
        if (items[message.Data<nint>()] is not { } item || PartsOf(item) is not { } parts)
        {
            return 0;
        }

        message.Data<Rect>() = message.Index != 0 ? parts.Label : parts.Row;
        return 1;
    }

    private bool ShowRows(int first, int last)
    {
        var height = (long)settings.RowHeight;
        return viewport.ScrollTo(
            null, viewport.Vertical.Showing(viewport.Offset.Y, first * height, (last - first + 1) * height));
    }

    private NodeParts Place(TreeItem item, Point corner)
    {
        var row = new Rectangle(0, corner.Y, window.ClientArea.Width, settings.RowHeight);
        var hasRootJoints = window.HasStyle(TVS_LINESATROOT) && window.HasStyle(TVS_HASLINES | TVS_HASBUTTONS);
        var (steps, indent) = (item.Level + (hasRootJoints ? 1 : 0), settings.Indent);
        var start = corner.X + (steps * indent) + TreeViewSettings.Gap;
        var joint = row with { X = start - (steps > 0 ? indent : 0), Width = steps > 0 ? indent : 0 };
        var stateWidth = look.StateImageSize(window.HasStyle(TVS_CHECKBOXES)).Width;
        var state = row with { X = start, Width = item.State.StateImage() > 0 ? stateWidth : 0 };
        var icon = row with { X = state.Right, Width = settings.ImageWidth };
        var label = row with { X = icon.Right, Width = item.Text.WidthIn(settings.FontOf(item)) + (2 * LabelPadding) };
        return new NodeParts(row, joint, state, icon, label);
    }
}
