using LayoutWeaver.Forms.Controls.ItemViews;
using LayoutWeaver.Forms.Desktop;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.ListViews;

/// <summary>Draws a list view, from its background to its grid lines.</summary>
internal sealed class ListViewPainter(
    Window window, Look look, ListViewSettings settings, ListViewItems items, ListViewHeader header,
    ListViewLayout layout, ItemPainter itemPainter)
{
    /// <summary>How much of the colour of the text shades the selected column, out of 255.</summary>
    private const int ColumnShade = 8;

    private static Color GridColor => Palette.Shade(0xF0F0F0, 0x464646);

    public void Paint(ItemCanvas canvas, Backdrop backdrop, InsertionMark mark)
    {
        canvas.Fill(window.ClientRectangle, look.BackColor);
        backdrop.Paint(canvas.Context);
        var custom = new CustomDrawing(window, canvas.Context);
        custom.Whole(() =>
        {
            var exposed = Rectangle.Intersect(canvas.Exposed, layout.Area);
            var body = layout.Area with { X = -window.HorizontalScroll.Position };
            if (settings.IsDetails && header[settings.SelectedColumn] is not null)
            {
                canvas.Fill(header.CellOf(body, settings.SelectedColumn), Color.FromArgb(ColumnShade, look.TextColor));
            }

            foreach (var (group, heading, footer) in layout.Groups.ToList())
            {
                if (Rectangle.Union(heading, footer).IntersectsWith(exposed))
                {
                    GroupPainter.Paint(canvas, look, group, heading, footer);
                }
            }

            PaintItems(canvas, custom, exposed.HasArea() ? layout.ItemsIn(exposed) : []);
            if (settings.IsDetails && settings.Has(LVS_EX_GRIDLINES) && !layout.Groups.Any())
            {
                PaintGrid(canvas, body);
            }

            mark.Paint(canvas, look);
        });
    }

    private void PaintItems(ItemCanvas canvas, CustomDrawing custom, List<int> shown)
    {
        if (items.IsVirtual && shown.Count > 0)
        {
            window.Tell(new RangeNews(window.Announce(LVN_ODCACHEHINT), shown[0], shown[^1]));
        }

        shown.ForEach(index => itemPainter.Paint(canvas, custom, index));
    }

    /// <summary>The lines go on below the last item, to the end of the client area.</summary>
    private void PaintGrid(ItemCanvas canvas, Rectangle body)
    {
        for (var bottom = body.Y + layout.Grid.Pitch; bottom <= body.Bottom; bottom += layout.Grid.Pitch)
        {
            canvas.Fill(new Rectangle(0, bottom - 1, body.Width, 1), GridColor);
        }

        foreach (var (_, column) in header.InOrder)
        {
            canvas.Fill(body with { X = body.X + column.Right - 1, Width = 1 }, GridColor);
        }
    }
}
