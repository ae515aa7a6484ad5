using System.Runtime.CompilerServices;

namespace LayoutWeaver.Forms.Driving;

/// <summary>Brings a target into view, by scrolling and by opening the menus and nodes above it.</summary>
internal static class Reveal
{
    /// <summary>The control that then shows it, and where in that control's client area.</summary>
    public static (Control Host, Point At) Target(InputTarget target)
    {
        var host = target.Host ?? throw Failure(target.Part, "is in no control");
        if (target.Part is not ToolStripItem)
        {
            Show(target is { Part: TabPage { Parent: { } tabs }, Offset: null } ? tabs : host);
        }

        var (shower, at) = target.Offset is { } offset ? (host, offset) : target.Part switch
        {
            ToolStripItem item => Item(item),
            ListViewItem item => Within(host, item.EnsureVisible, () => TextOf(item)),
            TreeNode node => Within(host, node.EnsureVisible, () => node.Bounds),
            DataGridViewCell cell => Cell((DataGridView)host, cell),
            TabPage { Parent: TabControl strip } page => Tab(strip, page),
            _ => (host, new Point(host.ClientSize / 2)),
        };
        ScrollTo(shower, at);
        return (shower, at);
    }

    /// <exception cref="InvalidOperationException">It is hidden, and not merely in a menu that is closed.</exception>
    public static void Show(Control control)
    {
        if (control is { Visible: false, Parent: ToolStrip strip }
            && strip.Items.OfType<ToolStripControlHost>().FirstOrDefault(each => each.Control == control) is { } item)
        {
            Item(item);
        }

        if (!control.IsHandleCreated || !Affinity.WindowOf(control).IsVisible)
        {
            throw Failure(control, "is not visible. Show its form, and select its tab page, before using it");
        }
    }

    public static InvalidOperationException Failure(object part, string fault) => new($"{Names.Of(part)} {fault}.");

    private static (Control, Point) Item(ToolStripItem item)
    {
        if (item.Owner is ToolStripDropDown { Visible: false } menu)
        {
            Open(menu, item);
        }
        else if (item is { IsOnOverflow: true, Owner.OverflowButton: { DropDown.Visible: false } more })
        {
            Open(more.DropDown, item);
        }

        if (!item.Available || item.GetCurrentParent() is not { } strip
            || item.Placement == ToolStripItemPlacement.None)
        {
            throw Failure(item, item.Available ? "does not fit on its tool strip, or has left it" : "is not visible");
        }

        Show(strip);
        if (strip is ToolStripDropDownMenu
            && !strip.DisplayRectangle.Contains(strip.DisplayRectangle.X, Middle(item.Bounds).Y))
        {
            // A menu that is longer than the screen scrolls to its selection.
            ChangeSelection(strip, item);
        }

        return (strip, Middle((item as ToolStripSplitButton)?.ButtonBounds.Moved(item.Bounds.Location) ?? item.Bounds));
    }

    private static void Open(ToolStripDropDown menu, ToolStripItem sought)
    {
        if (menu.OwnerItem is ToolStripDropDownItem above)
        {
            Item(above);
            if (!above.Enabled)
            {
                throw Failure(sought, $"is under {Names.Of(above)}, which is disabled");
            }

            above.ShowDropDown();
        }
        else if (OpenForms.Controls.Where(each => each.ContextMenuStrip == menu).ToList() is [{ Visible: true } source])
        {
            menu.Show(source, new Point(source.ClientSize / 2));
        }
        else
        {
            throw Failure(sought, "is in a context menu that is closed. Open it first, with RightClick");
        }

        Pump.Drain();
        if (!menu.Visible)
        {
            throw Failure(sought, "is in a menu that refused to open");
        }
    }

    private static (Control, Point) Cell(DataGridView grid, DataGridViewCell cell)
    {
        var (column, row) = (cell.ColumnIndex, cell.RowIndex);
        if (cell.OwningColumn is { Visible: false } || (row >= 0 && !grid.Rows[row].Visible))
        {
            throw Failure(cell, "is in a row or column that is hidden");
        }

        Rectangle Bounds(bool isCut) => grid.GetCellDisplayRectangle(column, row, isCut);
        if (row >= 0 && !grid.Rows[row].Frozen && grid.GetRowDisplayRectangle(row, true).Height < grid.Rows[row].Height)
        {
            grid.FirstDisplayedScrollingRowIndex = row;
        }

        if (cell.OwningColumn is { Frozen: false } own
            && grid.GetColumnDisplayRectangle(column, true).Width < own.Width)
        {
            grid.FirstDisplayedScrollingColumnIndex = column;
        }

        var content =
            Rectangle.Intersect(cell.GetContentBounds(row).Moved(Bounds(isCut: false).Location), Bounds(isCut: true));
        return (grid, Middle(content.HasArea() ? content : Bounds(isCut: true)));
    }

    private static (Control, Point) Tab(TabControl strip, TabPage page)
    {
        Rectangle Bounds() => strip.GetTabRect(strip.TabPages.IndexOf(page));
        return Within(
            strip,
            () => strip.SelectedTab = strip.ClientRectangle.Contains(Bounds()) ? strip.SelectedTab : page,
            Bounds);
    }

    private static (Control, Point) Within(Control host, Action scroll, Func<Rectangle> bounds)
    {
        scroll();
        var seen = Rectangle.Intersect(bounds(), host.ClientRectangle);
        return (host, Middle(seen.HasArea() ? seen : bounds()));
    }

    private static void ScrollTo(Control host, Point at)
    {
        for (var around = host.Parent; around is not null; around = around.Parent)
        {
            Point Place() => around.PointToClient(host.PointToScreen(at));
            if (around is ScrollableControl { AutoScroll: true } panel && !panel.ClientRectangle.Contains(Place()))
            {
                var scrolled = Point.Empty.Minus(panel.AutoScrollPosition);
                var shift = Place() - (panel.ClientSize / 2);
                var (isAcross, isAlong) =
                    ((uint)Place().X >= panel.ClientSize.Width, (uint)Place().Y >= panel.ClientSize.Height);
                panel.AutoScrollPosition = scrolled.Plus(new Point(isAcross ? shift.X : 0, isAlong ? shift.Y : 0));
            }
        }
    }

    // In a list of details the label is as wide as its column, but only its text takes a click.
    private static Rectangle TextOf(ListViewItem item) =>
        Rectangle.Intersect(item.GetBounds(ItemBoundsPortion.Label), item.GetBounds(ItemBoundsPortion.ItemOnly));

    private static Point Middle(Rectangle area) => area.Location + (area.Size / 2);

    [UnsafeAccessor(UnsafeAccessorKind.Method)]
    private static extern void ChangeSelection(ToolStrip strip, ToolStripItem item);
}
