using LayoutWeaver.Forms.Controls.Headers;
using LayoutWeaver.Forms.Controls.ItemViews;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.ListViews;

/// <summary>Answers the messages about the columns of a list view, and the notifications of its header.</summary>
internal sealed class ListViewColumns(
    Window window, Viewport viewport, ListViewSettings settings, ListViewItems items, ListViewHeader header,
    ListViewMetrics metrics, ListViewLayout layout)
{
    private static readonly (ListViewColumnFields Column, HeaderFields Heading)[] SameFields =
    [
        (LVCF_FMT, HDI_FORMAT), (LVCF_WIDTH, HDI_WIDTH), (LVCF_TEXT, HDI_TEXT), (LVCF_IMAGE, HDI_IMAGE),
        (LVCF_ORDER, HDI_ORDER),
    ];

    public nint? Answer(WindowMessage message) => (ListViewMessage)message.Id switch
    {
        LVM_GETHEADER => header.Window?.Handle ?? 0,
        LVM_INSERTCOLUMNW => viewport.Changed(Insert(message.Index, message.Data<ColumnInfo>())),
        LVM_DELETECOLUMN => viewport.Changed(Remove(message.Index)),
        LVM_GETCOLUMNW => Describe(message),
        LVM_SETCOLUMNW => Change(message.Index, message.Data<ColumnInfo>()),
        LVM_GETCOLUMNWIDTH => settings.View == View.List ? layout.Grid.Cell.Width : header[message.Index]?.Width ?? 0,
        LVM_SETCOLUMNWIDTH => SetWidth(message.Index, (short)message.L),
        LVM_GETCOLUMNORDERARRAY => header.Send(HDM_GETORDERARRAY, message.W, message.L),
        LVM_SETCOLUMNORDERARRAY => viewport.Changed(header.Send(HDM_SETORDERARRAY, message.W, message.L)),
        (ListViewMessage)WM_NOTIFY when message.Data<NotifyHeader>().Sender == header.Window?.Handle => Hear(message),
        _ => null,
    };

    /// <summary>The first column is aligned left, whatever it asks for.</summary>
    private static HeaderItemInfo ToHeading(int column, in ColumnInfo info)
    {
        var (given, format) = (info.Mask, column == 0 ? info.Format & ~(HDF_CENTER | HDF_RIGHT) : info.Format);
        return new HeaderItemInfo
        {
            Mask = SameFields.Where(pair => given.HasFlag(pair.Column))
                .Aggregate((HeaderFields)0, (mask, pair) => mask | pair.Heading),
            Format = format | HDF_STRING | (given.HasFlag(LVCF_IMAGE) && info.Image >= 0 ? HDF_IMAGE : 0),
            Width = info.Width,
            Text = info.Text,
            Capacity = info.Capacity,
            Image = given.HasFlag(LVCF_IMAGE) ? info.Image : 0,
            Order = given.HasFlag(LVCF_ORDER) ? info.Order : 0,
        };
    }

    private nint Insert(int column, in ColumnInfo info)
    {
        var heading = ToHeading(column, info);
        column = (int)header.Send(HDM_INSERTITEMW, column, ref heading);
        if (column > 0 && column < header.Count - 1)
        {
            items.Stored.ForEach(entry => entry.InsertColumn(column));
        }

        return column;
    }

    private nint Remove(int column)
    {
        var isRemoved = header.Send(HDM_DELETEITEM, column) != 0;
        if (isRemoved && column > 0)
        {
            items.Stored.ForEach(entry => entry.RemoveColumn(column));
        }

        return WindowMessage.Flag(isRemoved);
    }

    private nint Describe(WindowMessage message)
    {
        ref var info = ref message.Data<ColumnInfo>();
        var heading = ToHeading(message.Index, info);
        if (header.Send(HDM_GETITEMW, message.Index, ref heading) == 0)
        {
            return 0;
        }

        Fields.Fill(info.Mask.HasFlag(LVCF_FMT), ref info.Format, heading.Format);
        Fields.Fill(info.Mask.HasFlag(LVCF_WIDTH), ref info.Width, heading.Width);
        Fields.Fill(info.Mask.HasFlag(LVCF_SUBITEM), ref info.Column, message.Index);
        Fields.Fill(info.Mask.HasFlag(LVCF_IMAGE), ref info.Image, Math.Max(0, heading.Image));
        Fields.Fill(info.Mask.HasFlag(LVCF_ORDER), ref info.Order, heading.Order);
        return 1;
    }

    private nint Change(int column, in ColumnInfo info)
    {
        var heading = ToHeading(column, info);
        return header.Send(HDM_SETITEMW, column, ref heading);
    }

    private nint SetWidth(int column, int width)
    {
        if (settings.View is View.List or View.SmallIcon)
        {
            return column == 0 ? viewport.Replace(1, () => settings.ListColumnWidth = width > 0 ? width : null) : 0;
        }

        return header[column] is { } heading
            ? Change(column, new ColumnInfo
            {
                Mask = LVCF_WIDTH,
                Width = width >= 0 ? width : Fit(column, (ListViewAutoSize)width == LVSCW_AUTOSIZE ? null : heading),
            })
            : 0;
    }

    /// <summary>The width for a column's items. With its heading too, the last column takes what is left.</summary>
    private int Fit(int column, HeaderItem? heading)
    {
        var measured = items.IsVirtual ? layout.ItemsIn(window.ClientRectangle) : Enumerable.Range(0, items.Count);
        var width = measured.Select(index => metrics.WidthNeededBy(items.FaceOf(index, column), column))
            .DefaultIfEmpty(metrics.WidthNeededBy(items.FaceOf(-1), column))
            .Max();
        if (heading is null)
        {
            return width;
        }

        viewport.Settle();
        var rest = column == header.Count - 1 ? window.ClientArea.Width - (header.Width - heading.Width) : 0;
        return Math.Max(Math.Max(width, rest), header.Control?.WidthNeededBy(heading) ?? 0);
    }

    private nint Hear(WindowMessage message)
    {
        var news = message.Data<NotifyHeader>();
        switch ((HeaderNotification)news.Code)
        {
            case HDN_ITEMCHANGEDW:
                viewport.Invalidate();
                break;
            case HDN_ITEMCLICKW:
                window.Tell(new ItemNews(window.Announce(LVN_COLUMNCLICK), -1, message.Data<HeaderNews>().Index));
                break;
            case HDN_DIVIDERDBLCLICKW:
                SetWidth(message.Data<HeaderNews>().Index, (int)LVSCW_AUTOSIZE);
                break;
        }

        return 0;
    }
}
