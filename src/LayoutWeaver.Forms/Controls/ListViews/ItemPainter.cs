using LayoutWeaver.Forms.Controls.ItemViews;
using LayoutWeaver.Forms.Desktop;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.ListViews;

/// <summary>Draws one item of a list view, in any of the five views.</summary>
internal sealed class ItemPainter(
    Window window, Look look, ListViewSettings settings, ListViewItems items, ListViewSelection selection,
    ListViewHeader header, ListViewMetrics metrics, ListViewLayout layout)
{
    public void Paint(ItemCanvas canvas, CustomDrawing custom, int index)
    {
        if (layout.CellOf(index) is not { } cell || !cell.HasArea())
        {
            return;
        }

        if (settings.HasOwnRows)
        {
            AskToDraw(canvas, Notice(index, cell));
            return;
        }

        custom.Item(Notice(index, cell), (notice, reply) =>
        {
            var selectable = settings.IsDetails
                ? PaintRow(canvas, custom, notice, reply)
                : PaintIcon(canvas, custom, notice, reply);
            if (selectable.HasArea() && notice.State.HasFlag(CDIS_FOCUS) && look.ShowsFocus)
            {
                canvas.Focus(selectable, ColorsOf(notice).Back ?? look.BackColor);
            }
        });
    }

    /// <summary>The older way of owner drawing. Its states have the same values as those of the newer.</summary>
    private void AskToDraw(ItemCanvas canvas, DrawNotice notice)
    {
        var row = new ItemToDraw(
            ListViewSettings.OwnerDrawKind, (int)window.Id, (int)notice.Item, ODA_DRAWENTIRE,
            (DrawItemState)notice.State, window.Handle, canvas.Context.Handle, notice.Bounds, notice.Key);
        window.Parent?.Send(WM_DRAWITEM, window.Id, ref row);
    }

    private DrawNotice Notice(int index, Rectangle cell)
    {
        var state = selection.StateOf(index);
        var isSelected = state.HasFlag(LVIS_DROPHILITED)
            || (state.HasFlag(LVIS_SELECTED) && (look.IsActive || window.HasStyle(LVS_SHOWSELALWAYS)));
        return new DrawNotice
        {
            Item = index,
            Key = items[index]?.Key ?? 0,
            Bounds = cell,
            Text = look.TextColor,
            Back = settings.TextBack,
            State = (isSelected ? CDIS_SELECTED : 0) | (index == settings.Hot ? CDIS_HOT : 0)
                | (state.HasFlag(LVIS_FOCUSED) && window.HasFocus ? CDIS_FOCUS : 0),
        };
    }

    /// <summary>The selection overrides the program's colours. The list's own background needs no paint.</summary>
    private (Color Text, Color? Back) ColorsOf(DrawNotice notice)
    {
        if (notice.State.HasFlag(CDIS_SELECTED) && (notice.Part == 0 || settings.SelectsFullRow || !settings.IsDetails))
        {
            return look.Highlight(look.IsActive, notice.Text.Or(look.TextColor));
        }

        var back = notice.Back.Or(look.BackColor);
        return (
            notice.State.HasFlag(CDIS_HOT) ? Palette.Link : notice.Text.Or(look.TextColor),
            back.ToArgb() == look.BackColor.ToArgb() ? null : back);
    }

    /// <summary>Returns what a selection would cover of the columns that the program has not drawn itself.</summary>
    private Rectangle PaintRow(ItemCanvas canvas, CustomDrawing custom, DrawNotice notice, CustomDrawReplies reply)
    {
        var covered = new List<Rectangle>();
        foreach (var (column, _) in header.InOrder)
        {
            var cell = header.CellOf(notice.Bounds, column);
            if (cell.HasArea() && cell.IntersectsWith(window.ClientRectangle))
            {
                custom.SubItem(
                    notice with { Part = column, Bounds = cell },
                    reply,
                    (own, _) => covered.Add(PaintColumn(canvas, own with { Part = column }, cell)));
            }
        }

        return covered.Where(part => part.HasArea()).DefaultIfEmpty().Aggregate(Rectangle.Union);
    }

    private Rectangle PaintColumn(ItemCanvas canvas, DrawNotice notice, Rectangle cell)
    {
        var (face, isFirst) = (items.FaceOf((int)notice.Item, notice.Part), notice.Part == 0);
        var parts = isFirst ? metrics.PartsOf(face, cell, canvas.Font) : metrics.PartsOfColumn(face, cell);
        var filled = isFirst ? parts.Label : cell;
        var selectable = settings.SelectsFullRow ? filled : isFirst ? parts.Text : default;
        selectable = look.IsExplorer && isFirst ? Rectangle.Union(parts.Icon, selectable) : selectable;
        var (text, back) = ColorsOf(notice);
        canvas.Fill(notice.State.HasFlag(CDIS_SELECTED) && isFirst ? selectable : filled, back ?? default);
        PaintImages(canvas, notice, face, parts);
        var padding = isFirst ? ListViewMetrics.Padding : ListViewMetrics.ColumnPadding;
        var alignment = header[notice.Part]?.Alignment ?? DT_LEFT;
        canvas.Text(face.Text.Value, parts.Label.Inset(padding, 0, padding, 0), text, alignment | DT_END_ELLIPSIS);
        return selectable;
    }

    /// <summary>Returns what a selection would cover.</summary>
    private Rectangle PaintIcon(ItemCanvas canvas, CustomDrawing custom, DrawNotice notice, CustomDrawReplies reply)
    {
        var (index, (text, back)) = ((int)notice.Item, ColorsOf(notice));
        var face = items.FaceOf(index);
        var parts = metrics.PartsOf(face, notice.Bounds, canvas.Font);
        var selectable = look.IsExplorer ? parts.Bounds : parts.Text;
        canvas.Fill(notice.State.HasFlag(CDIS_SELECTED) ? selectable : parts.Text, back ?? default);
        PaintImages(canvas, notice, face, parts);
        var label = parts.Label.Inset(ListViewMetrics.Padding, 0, ListViewMetrics.Padding, 0);
        if (settings.View != View.Tile)
        {
            var wraps = settings.View == View.LargeIcon && !window.HasStyle(LVS_NOLABELWRAP);
            canvas.Text(face.Text.Value, label, text, wraps ? ListViewMetrics.Wrapped : DT_END_ELLIPSIS);
            return selectable;
        }

        // The lines below the label are grey, unless the program colours each.
        var isFaint = !notice.State.HasFlag(CDIS_SELECTED) && !reply.HasFlag(CDRF_NOTIFYSUBITEMDRAW);
        foreach (var (column, line) in metrics.LinesOfTile(index, label))
        {
            custom.SubItem(notice with { Part = column, Bounds = line }, reply, (own, _) => canvas.Text(
                items.FaceOf(index, column).Text.Value,
                line,
                isFaint && column > 0 ? Palette.GrayText : ColorsOf(own).Text));
        }

        return selectable;
    }

    private void PaintImages(ItemCanvas canvas, DrawNotice notice, ItemFace face, ItemParts parts)
    {
        if (look.StateImages is { } states)
        {
            canvas.Image(states, face.State.StateImage() - 1, parts.State);
        }
        else if (face.State.StateImage() > 0)
        {
            canvas.CheckBox(parts.State, face.State.StateImage() == ItemStates.Checked);
        }

        var isTinted = notice.State.HasFlag(CDIS_SELECTED) && look.IsActive && !look.IsExplorer && notice.Part == 0;
        canvas.Image(settings.Images, face.Image, parts.Icon, face.State.IconStyle(isTinted));
    }
}
