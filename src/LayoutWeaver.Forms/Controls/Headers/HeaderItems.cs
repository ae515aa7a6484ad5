using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.Headers;

/// <summary>The headings of a header control, and the order in which they stand.</summary>
internal sealed class HeaderItems(Window window)
{
    /// <summary>How near to the edge of a heading the mouse takes hold of it.</summary>
    private const int DividerReach = 8;

    private readonly List<HeaderItem> items = [];
    private List<HeaderItem> order = [];

    public int Count => items.Count;

    public int Width => items.Sum(item => item.Width);

    /// <summary>The indexes of the headings from left to right, each with its bounds.</summary>
    public IEnumerable<(int Index, Rectangle Bounds)> InOrder
    {
        get
        {
            var left = 0;
            foreach (var item in order.ToList())
            {
                yield return (items.IndexOf(item), new Rectangle(left, 0, item.Width, window.ClientArea.Height));
                left += item.Width;
            }
        }
    }

    public HeaderItem? this[int index] => items.ElementAtOrDefault(index);

    public Rectangle BoundsOf(int index) => InOrder.FirstOrDefault(each => each.Index == index).Bounds;

    public int OrderOf(int index) => this[index] is { } item ? order.IndexOf(item) : -1;

    public int Insert(int index, in HeaderItemInfo info)
    {
        if (index < 0)
        {
            return -1;
        }

        var item = new HeaderItem();
        item.Take(info);
        index = Math.Min(index, Count);
        order.Insert(info.Mask.HasFlag(HDI_ORDER) ? Math.Clamp(info.Order, 0, Count) : index, item);
        items.Insert(index, item);
        return index;
    }

    public bool Remove(int index) => this[index] is { } item && items.Remove(item) && order.Remove(item);

    /// <summary>Changes a heading, unless the parent objects. The parent may also alter the change.</summary>
    public bool Change(int index, HeaderItemInfo info)
    {
        if (this[index] is not { } item || Tell(HDN_ITEMCHANGINGW, index, ref info))
        {
            return false;
        }

        item.Take(info);
        if (info.Mask.HasFlag(HDI_ORDER) && order.Remove(item))
        {
            order.Insert(Math.Clamp(info.Order, 0, order.Count), item);
        }

        window.Invalidate();
        Tell(HDN_ITEMCHANGEDW, index, ref info);
        return true;
    }

    /// <summary>Takes an order of all the headings, and returns whether it is one.</summary>
    public bool Reorder(int[] indexes)
    {
        var isWhole = indexes.Order().SequenceEqual(Enumerable.Range(0, Count));
        order = isWhole ? [.. indexes.Select(index => items[index])] : order;
        return isWhole;
    }

    public HeaderHit HitTest(Point point)
    {
        var (client, reach) = (window.ClientRectangle, Display.Scale(DividerReach));
        if (!client.Contains(point))
        {
            var side = (point.X < 0 ? HHT_TOLEFT : 0) | (point.X >= client.Right ? HHT_TORIGHT : 0)
                | (point.Y < 0 ? HHT_ABOVE : 0) | (point.Y >= client.Bottom ? HHT_BELOW : 0);
            return new HeaderHit(point, side, -1);
        }

        foreach (var (index, bounds) in InOrder.Where(each => each.Bounds.Width > 0))
        {
            if (point.X < bounds.Right + (reach / 2))
            {
                var isOnDivider = point.X >= bounds.Right - Math.Min(reach, bounds.Width / 4);
                return new HeaderHit(point, isOnDivider ? HHT_ONDIVIDER : HHT_ONHEADER, index);
            }
        }

        return new HeaderHit(point, HHT_NOWHERE, -1);
    }

    /// <summary>Tells the parent about a heading, and returns whether it objects.</summary>
    public unsafe bool Tell(HeaderNotification code, int index, ref HeaderItemInfo info)
    {
        fixed (HeaderItemInfo* address = &info)
        {
            return window.Tell(new HeaderNews(window.Announce(code), index, 0, (nint)address));
        }
    }
}
