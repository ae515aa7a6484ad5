using LayoutWeaver.Forms.Controls.ItemViews;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.ListViews;

/// <summary>Answers the messages that ask where something is in a list view, or move it.</summary>
internal sealed class ListViewGeometry(
    Window window, Viewport viewport, ListViewSettings settings, ListViewItems items, ListViewHeader header,
    ListViewMetrics metrics, ListViewLayout layout)
{
    private bool ShowsIcons => settings.View is not (View.Details or View.List);

    /// <summary>Icons are placed in the coordinates of the content, and the rest in those of the client area.</summary>
    private Point Origin =>
        ShowsIcons ? new Point(ScrollSpan.Narrow(viewport.Offset.X), ScrollSpan.Narrow(viewport.Offset.Y)) : default;

    public nint? Answer(WindowMessage message) => (ListViewMessage)message.Id switch
    {
        LVM_GETITEMRECT => Measure(message, column: 0),
        LVM_GETSUBITEMRECT => Measure(message, ((Rectangle)message.Data<Rect>()).Top),
        LVM_GETGROUPRECT => MeasureGroup(message),
        LVM_GETITEMPOSITION => Write(message, items.Contains(message.Index), () => PositionOf(message.Index)),
        LVM_SETITEMPOSITION => Place(message.Index, message.Point),
        LVM_SETITEMPOSITION32 => Place(message.Index, message.Data<Point>()),
        LVM_ARRANGE => viewport.Replace(1, () => items.Stored.ForEach(entry => entry.Position = null)),
        LVM_GETORIGIN => Write(message, ShowsIcons, () => Origin),
        LVM_GETITEMSPACING => WindowMessage.Pack(metrics.IconSpacing.Width, metrics.IconSpacing.Height),
        LVM_GETTILEVIEWINFO => DescribeTiles(ref message.Data<TileInfo>()),
        LVM_GETTOPINDEX => ShowsIcons ? 0 : TopIndex(),
        LVM_GETCOUNTPERPAGE => ShowsIcons ? items.Count : layout.LinesPerPage * layout.Grid.Across,
        LVM_ISITEMVISIBLE => WindowMessage.Flag(layout.CellOf(message.Index)?.IntersectsWith(layout.Area) == true),
        LVM_ENSUREVISIBLE => WindowMessage.Flag(layout.Reveal(message.Index)),
        LVM_SCROLL => WindowMessage.Flag(!window.HasStyle(LVS_NOSCROLL) && Scroll(message.Index, message.Value)),
        _ => null,
    };

    private static nint Write(WindowMessage message, bool isKnown, Func<Point> point)
    {
        Memory.WriteOptional(isKnown ? message.L : 0, isKnown ? point() : default);
        return WindowMessage.Flag(isKnown);
    }

    private int TopIndex() => layout.Grid is var grid && grid.IsSideways
        ? (int)(viewport.Offset.X / grid.Pitch) * grid.Across
        : grid.ItemsBetween(viewport.Offset.Y, grid.Length).FirstOrDefault();

    /// <summary>The rectangle comes in naming a portion. An item that does not show has an empty one.</summary>
    private nint Measure(WindowMessage message, int column)
    {
        var (index, portion) = (message.Index, (ListViewPortion)((Rectangle)message.Data<Rect>()).Left);
        if (!items.Contains(index) || column < 0 || (column > 0 && settings.IsDetails && column >= header.Count))
        {
            return 0;
        }

        // This is asked for each row that is painted, and need not fetch a virtual item.
        message.Data<Rect>() = settings.IsDetails && portion == LVIR_BOUNDS && layout.CellOf(index) is { } row
            ? column == 0 ? row : header.CellOf(row, column)
            : PartsOf(index, column) is not { } parts ? default
            : portion switch
            {
                LVIR_ICON => parts.Icon,
                LVIR_LABEL => parts.Label,
                LVIR_SELECTBOUNDS when settings.SelectsFullRow =>
                    parts.Bounds.Inset(parts.Icon.X - parts.Bounds.X, 0, 0, 0),
                LVIR_SELECTBOUNDS => Rectangle.Union(parts.Icon, parts.Text),
                _ => parts.Bounds,
            };
        return 1;
    }

    private ItemParts? PartsOf(int index, int column)
    {
        var parts = layout.PartsOf(index);
        if (parts is not { } whole || (column == 0 && settings.View != View.Tile))
        {
            return parts;
        }

        if (settings.IsDetails)
        {
            return metrics.PartsOfColumn(items.FaceOf(index, column), header.CellOf(whole.Bounds, column));
        }

        var line = metrics.LinesOfTile(index, whole.Label).FirstOrDefault(each => each.Column == column).Line;
        return column == 0 ? whole : new ItemParts(line, default, default, line, line);
    }

    private nint MeasureGroup(WindowMessage message)
    {
        var (group, heading, footer) = layout.Groups.FirstOrDefault(each => each.Group.Id == message.Index);
        var isWhole = (ListViewGroupPortion)((Rectangle)message.Data<Rect>()).Top == LVGGR_GROUP;
        message.Data<Rect>() = isWhole ? Rectangle.Union(heading, footer) : heading;
        return WindowMessage.Flag(group is not null);
    }

    /// <summary>The position of a large icon is that of its picture. Any other item's is that of its cell.</summary>
    private Point PositionOf(int index) => layout.CellOf(index) is { } cell
        ? cell.Location.Plus(PositionInCell()).Plus(Origin)
        : default;

    private Point PositionInCell() => settings.View == View.LargeIcon
        ? metrics.PartsOf(items.FaceOf(-1), new Rectangle(default, metrics.IconSpacing)).Icon.Location
        : default;

    private nint Place(int index, Point position) => ShowsIcons && items[index] is { } entry
        ? viewport.Replace(1, () => entry.Position = layout.AllowsPlacing ? position.Minus(PositionInCell()) : null)
        : 0;

    private nint DescribeTiles(ref TileInfo info)
    {
        Fields.Fill(info.Mask.HasFlag(LVTVIM_TILESIZE), ref info.Tile, metrics.TileSize);
        Fields.Fill(info.Mask.HasFlag(LVTVIM_COLUMNS), ref info.Lines, settings.TileLines);
        return 1;
    }

    /// <summary>Scrolls by pixels, to the nearest row or column where only whole ones show.</summary>
    private bool Scroll(int across, int down)
    {
        viewport.Settle();
        viewport.ScrollTo(
            viewport.Offset.X + across + (viewport.Horizontal.Unit / 2),
            viewport.Offset.Y + down + (viewport.Vertical.Unit / 2));
        return true;
    }
}
