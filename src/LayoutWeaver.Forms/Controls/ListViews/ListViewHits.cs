using LayoutWeaver.Forms.Controls.ItemViews;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.ListViews;

/// <summary>Finds what lies at a point of a list view.</summary>
internal sealed class ListViewHits(
    Window window, Look look, ListViewSettings settings, ListViewGroups groups, ListViewHeader header,
    ListViewMetrics metrics, ListViewLayout layout)
{
    private static readonly Hit Nothing = new(LVHT_NOWHERE);

    /// <summary>What a click at a point would act on or, with columns, whatever cell it is in.</summary>
    public Hit At(Point point, bool withColumns = false)
    {
        var client = window.ClientRectangle;
        if (!client.Contains(point))
        {
            return new Hit((point.X < 0 ? LVHT_TOLEFT : 0) | (point.X >= client.Right ? LVHT_TORIGHT : 0)
                | (point.Y < 0 ? LVHT_ABOVE : 0) | (point.Y >= client.Bottom ? LVHT_BELOW : 0));
        }

        // Of icons that overlap, the last is on top.
        return layout.ItemsIn(new Rectangle(point, new Size(1, 1)))
            .Where(index => layout.Area.Contains(point) && layout.CellOf(index)?.Contains(point) == true)
            .Select(index => InItem(index, point, withColumns))
            .LastOrDefault(hit => hit.Index >= 0, Nothing);
    }

    public Hit GroupAt(Point point)
    {
        var (group, heading, _) =
            layout.Groups.FirstOrDefault(each => each.Heading.Contains(point) || each.Footer.Contains(point));
        if (group is null || !layout.Area.Contains(point))
        {
            return Nothing;
        }

        var parts = GroupHeading.Of(group, heading, look);
        var area = !heading.Contains(point) ? LVHT_EX_GROUP_FOOTER
            : parts.Button.Contains(point) ? LVHT_EX_GROUP_HEADER | LVHT_EX_GROUP_COLLAPSE
            : parts.Task.Contains(point) ? LVHT_EX_GROUP_HEADER | LVHT_EX_GROUP_SUBSETLINK
            : LVHT_EX_GROUP_HEADER;
        return new Hit(area, Group: group);
    }

    public nint? Answer(WindowMessage message) => (ListViewMessage)message.Id switch
    {
        LVM_HITTEST => Report(ref message.Data<HitInfo>(), withColumns: false, withGroups: message.Index == -1),
        LVM_SUBITEMHITTEST => Report(ref message.Data<HitInfo>(), withColumns: true, withGroups: message.Index == -1),
        _ => null,
    };

    private int Report(ref HitInfo info, bool withColumns, bool withGroups)
    {
        var hit = withGroups ? GroupAt(info.Point) : Nothing;
        hit = hit.Group is null ? At(info.Point, withColumns) : hit;
        (info.Area, info.Index) = (hit.Area, hit.Group?.Id ?? hit.Index);
        Fields.Fill(withColumns || withGroups, ref info.Column, hit.Column);
        Fields.Fill(withGroups, ref info.Group, hit.Group is { } group ? groups.IndexOf(group) : -1);
        return info.Index;
    }

    private Hit InItem(int index, Point point, bool withColumns)
    {
        if (layout.PartsOf(index) is not { } parts)
        {
            return Nothing;
        }

        var isOnRow = settings.SelectsFullRow || (withColumns && settings.IsDetails);
        var area = parts.State.Contains(point) ? LVHT_ONITEMSTATEICON
            : parts.Icon.Contains(point) ? LVHT_ONITEMICON
            : parts.Text.Contains(point) || isOnRow ? LVHT_ONITEMLABEL
            : LVHT_NOWHERE;
        return area == LVHT_NOWHERE ? Nothing : new Hit(area, index, ColumnAt(index, parts, point));
    }

    private int ColumnAt(int index, ItemParts parts, Point point) => settings.View switch
    {
        View.Details => header.InOrder.FirstOrDefault(each => point.X - parts.Bounds.X < each.Bounds.Right).Index,
        View.Tile => metrics.LinesOfTile(index, parts.Label).FirstOrDefault(each => each.Line.Contains(point)).Column,
        _ => 0,
    };

    internal readonly record struct Hit(ListViewHitAreas Area, int Index = -1, int Column = 0, ListGroup? Group = null);
}
