using LayoutWeaver.Forms.Win32;

namespace LayoutWeaver.Forms.Tests.Controls;

/// <summary>The layout and the picture of a list view. ReferenceBehaviourTests has its events.</summary>
public class ListViewTests : ItemViewTest
{
    private const int Lime = 0x00FF00;

    [Test]
    public void BoundsHitTestsAndThePictureAgree([Values] View view)
    {
        var list = ListOf(60, view);
        (list.SmallImageList, list.LargeImageList) = (Squares(16), Squares(32));
        var item = list.Items[47];
        (item.ImageIndex, item.BackColor) = (0, Color.Lime);

        Shown(list).EnsureVisible(47);

        var (icon, label) = (item.GetBounds(ItemBoundsPortion.Icon), item.GetBounds(ItemBoundsPortion.Label));
        var (picture, side) = (Picture(list), view is View.LargeIcon or View.Tile ? 32 : 16);
        Assert.That(picture.Extent(Pixels.Red), Is.EqualTo(InPicture(icon).Centered(side, side)));
        Assert.That(picture.Extent(Lime).Location, Is.EqualTo(InPicture(label).Location));
        Assert.That(list.ClientRectangle.Contains(icon), Is.True);
        Assert.That(
            new[] { icon, label with { Width = 8 } }.Select(part => list.HitTest(Middle(part)))
                .Select(hit => (hit.Item, hit.Location)),
            Is.EqualTo([(item, ListViewHitTestLocations.Image), (item, ListViewHitTestLocations.Label)]));
    }

    [Test]
    public void NoItemsOverlap([Values] View view, [Values] bool isGrouped)
    {
        var list = ListOf(25, view);
        list.Groups.AddRange(isGrouped ? [new("even"), new("odd")] : Array.Empty<ListViewGroup>());
        var items = Shown(list).Items.Cast<ListViewItem>().ToList();
        items.ForEach(item => item.Group = isGrouped ? list.Groups[item.Index % 2] : null);

        var bounds = items.ConvertAll(item => item.Bounds);

        Assert.That(bounds.Select(one => bounds.Count(one.IntersectsWith)), Is.All.EqualTo(1));
    }

    [Test]
    public void ASubItemHasTheBoundsOfItsCell()
    {
        var item = Shown(ListOf(3)).Items[1];
        item.UseItemStyleForSubItems = false;
        item.SubItems[1].BackColor = Color.Lime;

        Assert.That(item.SubItems[1].Bounds, Is.EqualTo(item.Bounds with { X = 100, Width = 80 }));
        Assert.That(Picture(item.ListView!).Extent(Lime), Is.EqualTo(InPicture(item.SubItems[1].Bounds)));
    }

    [Test]
    public void TheSelectionIsBlueWithTheFocusAndGreyOrHiddenWithout()
    {
        var list = Shown(ListOf(3));
        (list.FullRowSelect, list.Items[1].Selected) = (true, true);
        var row = InPicture(list.Items[1].Bounds);

        Assert.That(Picture(list).At(row.Right - 2, row.Y + 2), Is.EqualTo(Pixels.Face));
        list.HideSelection = true;
        Assert.That(Picture(list).At(row.Right - 2, row.Y + 2), Is.EqualTo(Pixels.White));
        list.Focus();
        Assert.That(Picture(list).At(row.Right - 2, row.Y + 2), Is.EqualTo(Pixels.Accent));
    }

    [Test]
    public void AColumnSizesItselfToItsLongestText()
    {
        var list = Shown(ListOf(3));
        list.Items[2].SubItems[1].Text = "a good deal longer than the rest";
        var text = TextRenderer.MeasureText(list.Items[2].SubItems[1].Text, list.Font).Width;

        list.Columns[1].AutoResize(ColumnHeaderAutoResizeStyle.ColumnContent);

        Assert.That(list.Columns[1].Width, Is.InRange(text, text + 12));
    }

    [Test]
    public void TheLastColumnSizedToItsHeadingTakesWhatIsLeft()
    {
        var list = Shown(ListOf(3));

        list.Columns[1].Width = -2;

        Assert.That((list.Columns[1].Width, list.ClientSize), Is.EqualTo((196, new Size(296, 196))));
    }

    [Test]
    public void RemovingAColumnTakesItsCellsWithIt()
    {
        var list = Shown(ListOf(1));
        list.Columns.Add("Kind", 80);
        list.Items[0].SubItems.Add("");

        list.Columns.RemoveAt(1);

        Assert.That(Picture(list).Ink(InPicture(list.Items[0].SubItems[1].Bounds)), Is.EqualTo(Rectangle.Empty));
    }

    [Test]
    public void GroupsOrderTheItemsAndHideThemWhenCollapsed()
    {
        var list = ListOf(3);
        list.Groups.AddRange(new("first"), new("second") { CollapsedState = ListViewGroupCollapsedState.Expanded });
        list.Groups[0].Items.Add(list.Items[2]);
        list.Groups[1].Items.AddRange(list.Items[0], list.Items[1]);
        var rows = Shown(list).Items.Cast<ListViewItem>().Select(item => item.Bounds).ToList();

        Assert.That((rows[2].Bottom < rows[0].Top, rows[0].Bottom), Is.EqualTo((true, rows[1].Top)));
        list.Groups[1].CollapsedState = ListViewGroupCollapsedState.Collapsed;
        Assert.That((list.GetItemAt(9, rows[0].Y), list.Items[2].Bounds), Is.EqualTo(((ListViewItem?)null, rows[2])));
    }

    [Test]
    public void GridLinesRunOnBelowTheLastItem()
    {
        var list = Shown(ListOf(1));
        list.GridLines = true;

        var (picture, row) = (Picture(list), InPicture(list.Items[0].Bounds));

        Assert.That(
            new[] { picture.At(101, 190), picture.At(250, row.Bottom + row.Height - 1), picture.At(250, row.Bottom) },
            Is.EqualTo([Pixels.Face, Pixels.Face, Pixels.White]));
    }

    [Test]
    public void ACheckBoxShowsItsMark()
    {
        var list = Shown(ListOf(2));
        (list.CheckBoxes, list.Items[1].Checked) = (true, true);

        var marks = list.Items.Cast<ListViewItem>()
            .Select(item => InPicture(item.Bounds with { X = 4, Width = 16 }).Centered(9, 9))
            .Select(box => Picture(list).Extent(color => color != Pixels.White, box).IsEmpty);

        Assert.That(marks, Is.EqualTo([true, false]));
    }

    [Test]
    public void TheOwnerDrawsHeadingsAndCells()
    {
        var list = Shown(ListOf(2));
        list.OwnerDraw = true;
        list.DrawColumnHeader += (_, heading) => heading.Graphics.FillRectangle(Brushes.Red, heading.Bounds);
        list.DrawSubItem += (_, cell) => cell.Graphics.FillRectangle(
            cell is { ItemIndex: 1, ColumnIndex: 1 } ? Brushes.Blue : Brushes.White, cell.Bounds);

        var picture = Printed(list);

        Assert.That(picture.Extent(Pixels.Red), Is.EqualTo(new Rectangle(2, 2, 180, list.Items[0].Bounds.Y)));
        Assert.That(picture.Extent(Pixels.Blue), Is.EqualTo(InPicture(list.Items[1].SubItems[1].Bounds)));
        Assert.That(picture.Ink(InPicture(list.Items[0].Bounds)), Is.EqualTo(Rectangle.Empty));
    }

    [Test]
    public void TheHeaderScrollsSidewaysWithItsColumns()
    {
        var list = Shown(ListOf(2));
        (list.Columns[0].Width, list.OwnerDraw) = (400, true);
        list.DrawColumnHeader += (_, heading) =>
            heading.Graphics.FillRectangle(heading.ColumnIndex == 1 ? Brushes.Red : Brushes.White, heading.Bounds);

        Send(list.Handle, MessageId.WM_HSCROLL, (int)ScrollEventType.Last);

        Assert.That((list.Items[0].SubItems[1].Bounds.X, Picture(list).Extent(Pixels.Red).X), Is.EqualTo((216, 218)));
    }

    [TestCase(View.Details)]
    [TestCase(View.List)]
    [TestCase(View.LargeIcon)]
    public void FiveMillionRowsCostOnlyThoseThatShow(View view)
    {
        var asked = new HashSet<int>();
        var list = VirtualList(view, index =>
        {
            asked.Add(index);
            return new ListViewItem(["row", "cell"]) { BackColor = index == 4_999_999 ? Color.Lime : Color.White };
        });

        list.EnsureVisible(4_999_999);

        Assert.That(InPicture(list.GetItemRect(4_999_999)).Contains(Middle(Picture(list).Extent(Lime))), Is.True);
        Assert.That(asked, Has.Count.InRange(2, 100));
    }

    [Test]
    public void AnIconStaysWhereItIsPutUnlessTheListArrangesItself()
    {
        var list = Shown(ListOf(3, View.LargeIcon));
        var (item, first) = (list.Items[0], list.Items[0].Position);

        item.Position = new Point(150, 90);
        Assert.That(item.Position, Is.EqualTo(first));
        (list.AutoArrange, item.Position) = (false, new Point(150, 90));
        Assert.That((item.Position, list.GetItemAt(150, 98)), Is.EqualTo((new Point(150, 90), item)));
    }

    [Test]
    public void ATileHasTheSizeItIsGiven()
    {
        var list = ListOf(3, View.Tile);
        list.TileSize = new Size(140, 50);

        Assert.That(Shown(list).Items[2].Bounds, Is.EqualTo(new Rectangle(0, 50, 140, 50)));
    }

    [Test]
    public void TheInsertionMarkIsDrawnBesideTheNearestItem()
    {
        var list = Shown(ListOf(3, View.LargeIcon));
        var (mark, bounds) = (list.InsertionMark, list.Items[1].Bounds);

        (mark.Color, mark.Index) = (Color.Red, mark.NearestIndex(Middle(bounds)));
        mark.AppearsAfterItem = true;

        Assert.That((mark.Index, mark.Bounds.Right), Is.EqualTo((1, bounds.Right)));
        Assert.That(Picture(list).Extent(Pixels.Red), Is.EqualTo(InPicture(mark.Bounds)));
    }

    [Test]
    public void ABackgroundImageIsTiled()
    {
        var list = Shown(ListOf(0, View.List));

        (list.BackgroundImageTiled, list.BackgroundImage) = (true, Own(Squares(16).Images[0]));

        Assert.That(Picture(list).Extent(Pixels.Red), Is.EqualTo(InPicture(list.ClientRectangle)));
    }

    [Test]
    public void AMirroredListStartsAtTheRight()
    {
        var list = ListOf(1);
        (list.RightToLeft, list.RightToLeftLayout, list.Items[0].BackColor) = (RightToLeft.Yes, true, Color.Lime);

        Assert.That(Picture(Shown(list)).Extent(Lime).Left, Is.EqualTo(298 - 180));
    }

    [Test]
    public void AHandlerMayResizeTheColumnsWhenTheScrollBarComes()
    {
        var list = Shown(ListOf(0));
        list.ClientSizeChanged += (_, _) => list.Columns[1].Width = list.ClientSize.Width - 100;
        list.Columns[1].Width = 196;

        list.Items.AddRange([.. Enumerable.Range(0, 50).Select(_ => new ListViewItem())]);

        Assert.That((list.Columns[1].Width, list.ClientSize), Is.EqualTo((179, new Size(279, 196))));
    }

    [Test]
    public void ASubclassMeasuresAndDrawsItsOwnRows()
    {
        var list = Shown(new TallList { View = View.Details, Columns = { "Name" }, Items = { "one", "two" } });
        list.Height = 200;

        Assert.That(list.Items[1].Bounds.Size, Is.EqualTo(new Size(60, 40)));
        Assert.That(Picture(list).Extent(Pixels.Red), Is.EqualTo(InPicture(list.Items[1].Bounds)));
    }

    private sealed class TallList : ListView
    {
        private const int Reflected = 0x2000;

        protected override CreateParams CreateParams
        {
            get
            {
                var parameters = base.CreateParams;
                parameters.Style |= (int)Win32.ControlClasses.ListViewStyles.LVS_OWNERDRAWFIXED;
                return parameters;
            }
        }

        protected override void WndProc(ref Message m)
        {
            base.WndProc(ref m);
            var message = new WindowMessage((MessageId)(m.Msg - Reflected), m.WParam, m.LParam);
            if (message.Id == MessageId.WM_MEASUREITEM)
            {
                message.Data<ItemToMeasure>().Height = 40;
            }
            else if (message.Id == MessageId.WM_DRAWITEM && message.Data<ItemToDraw>() is { Index: 1 } row)
            {
                using var graphics = Graphics.FromHdc(row.Context);
                graphics.FillRectangle(Brushes.Red, (Rectangle)row.Bounds);
            }
        }
    }
}
