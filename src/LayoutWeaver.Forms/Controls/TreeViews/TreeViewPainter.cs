using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Controls.ItemViews;
using LayoutWeaver.Forms.Desktop;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.TreeViews;

/// <summary>Draws the nodes of a tree view.</summary>
internal sealed class TreeViewPainter(
    Window window, ItemCanvas canvas, Look look, TreeViewSettings settings, TreeViewOutline outline)
{
    private readonly CustomDrawing custom = new(window, canvas.Context);
    private readonly BranchPainter branches = new(window, canvas, look, settings);

    public void Paint(TreeViewLayout layout, TreeItem? hot)
    {
        canvas.Fill(window.ClientRectangle, look.BackColor);
        custom.Whole(() =>
        {
            foreach (var item in layout.OnScreen)
            {
                if (layout.PartsOf(item) is { } parts && parts.Row.IntersectsWith(canvas.Exposed))
                {
                    canvas.Context.Select(settings.FontOf(item));
                    custom.Item(Notice(item, parts, item == hot), (notice, _) => PaintNode(item, parts, notice));
                }
            }
        });
    }

    private DrawNotice Notice(TreeItem item, NodeParts parts, bool isHot)
    {
        var isTarget = item.State.HasFlag(TVIS_DROPHILITED);
        var isSelected = item.State.HasFlag(TVIS_SELECTED) && outline.DropTarget is null
            && (look.IsActive || window.HasStyle(TVS_SHOWSELALWAYS));
        var (text, back) = isTarget || isSelected
            ? look.Highlight(isTarget || look.IsActive, look.TextColor)
            : (isHot ? Palette.Link : look.TextColor, look.BackColor);
        return new DrawNotice
        {
            Item = item.Handle,
            Key = item.Key,
            Part = item.Level,
            Bounds = parts.Row,
            Text = text,
            Back = back,
            State = (isSelected || isTarget ? CDIS_SELECTED : 0) | (isHot ? CDIS_HOT : 0)
                | (item == outline.Selected && window.HasFocus ? CDIS_FOCUS : 0),
        };
    }

    private void PaintNode(TreeItem item, NodeParts parts, DrawNotice notice)
    {
        var (text, back) = (notice.Text.Or(look.TextColor), notice.Back.Or(look.BackColor));
        var highlight = settings.SelectsFullRow ? parts.Row
            : look.IsExplorer && notice.State.HasFlag(CDIS_SELECTED) ? Rectangle.Union(parts.Icon, parts.Label)
            : parts.Label;
        canvas.Fill(highlight, back);
        branches.Paint(item, parts.Joint);
        if (look.StateImages is { } states)
        {
            canvas.Image(states, item.State.StateImage(), parts.State);
        }
        else
        {
            canvas.CheckBox(parts.State, item.State.StateImage() == ItemStates.Checked);
        }

        var icon = parts.Icon.Inset(0, 0, TreeViewSettings.Gap, 0);
        canvas.Image(settings.Images, item.Image, icon, item.State.IconStyle(isTinted: false));
        if (notice.State.HasFlag(CDIS_HOT))
        {
            canvas.Context.Select(new GdiFont(canvas.Font.Description with { Underline = 1 }));
        }

        // Smoothed text in the colour of its background would leave a trace where it overhangs the label.
        if (text != back)
        {
            canvas.Text(item.Text.Value, parts.Label.Inset(TreeViewLayout.LabelPadding, 0, 0, 0), text, DT_LEFT);
        }

        if (notice.State.HasFlag(CDIS_FOCUS) && look.ShowsFocus)
        {
            canvas.Focus(highlight, back);
        }
    }
}
