using LayoutWeaver.Forms.Win32;

namespace LayoutWeaver.Forms.Tests.Controls;

/// <summary>What the mouse and keyboard do to a list view, beyond what ReferenceBehaviourTests has.</summary>
public class ListViewInputTests : ItemViewTest
{
    private const int LabelEditTimer = 0x2A;

    private readonly List<string> seen = [];

    [Test]
    public void ADoubleClickRaisesItsEventsInOrder()
    {
        var list = Listening(ListOf(3));

        list.DoubleClickAt(On(list, 1));

        Assert.That(seen, Is.EqualTo(
        [
            "MouseDown", "SelectedIndexChanged", "Click", "MouseClick", "MouseUp", "MouseDown", "ItemActivate",
            "DoubleClick", "MouseUp",
        ]));
    }

    [Test]
    public void ControlAddsToTheSelectionAndShiftExtendsIt()
    {
        var list = Shown(ListOf(8));

        list.ClickAt(On(list, 0));
        list.ClickAt(On(list, 2), Keys.Control);
        Assert.That(list.SelectedIndices, Is.EqualTo([0, 2]));
        list.ClickAt(On(list, 4), Keys.Shift);
        Assert.That(list.SelectedIndices, Is.EqualTo([2, 3, 4]));
        list.ClickAt(On(list, 3), Keys.Control);
        Assert.That(list.SelectedIndices, Is.EqualTo([2, 4]));
    }

    [Test]
    public void OnlyAFullRowTakesAClickOnItsSecondColumn([Values] bool isFullRow)
    {
        var list = Shown(ListOf(3));
        list.FullRowSelect = isFullRow;

        list.ClickAt(On(list, 1) with { X = 150 });

        Assert.That(list.Items[1].Selected, Is.EqualTo(isFullRow));
    }

    [Test]
    public void ARightClickSelectsAndOpensTheContextMenu()
    {
        var list = Listening(ListOf(3));
        list.ContextMenuStrip = Own(new ContextMenuStrip { Items = { "Open" } });
        list.ContextMenuStrip.Opening += (_, opening) =>
        {
            seen.Add($"menu for {list.SelectedIndices[0]}");
            opening.Cancel = true;
        };

        list.RightClickAt(On(list, 2));

        Assert.That(
            seen, Is.EqualTo(["MouseDown", "SelectedIndexChanged", "Click", "MouseClick", "MouseUp", "menu for 2"]));
    }

    [Test]
    public void DraggingTheSelectionKeepsItWhole()
    {
        var list = Shown(ListOf(3));
        list.Items[0].Selected = list.Items[1].Selected = true;
        Listening(list).ItemDrag += (_, drag) => seen.Add($"drag {((ListViewItem)drag.Item!).Index}");

        list.DragAt(On(list, 1), new Point(200, 150));

        Assert.That(seen, Is.EqualTo(["MouseDown", "drag 1", "MouseUp"]));
    }

    [Test]
    public void DraggingFromTheBackgroundSelectsWhatItCovers()
    {
        var list = Shown(ListOf(4));

        list.DragAt(new Point(250, 180), On(list, 2));

        Assert.That((list.SelectedIndices.Cast<int>(), list.Capture), Is.EqualTo((new[] { 2, 3 }, false)));
    }

    [Test]
    public void ACheckBoxTicksWithoutSelecting()
    {
        var list = Shown(ListOf(3));
        list.CheckBoxes = true;

        list.ClickAt(On(list, 1) with { X = 10 });

        Assert.That((list.Items[1].Checked, list.SelectedItems.Count), Is.EqualTo((true, 0)));
    }

    [Test]
    public void ASlowSecondClickEditsTheLabel()
    {
        var list = Shown(ListOf(3));
        list.LabelEdit = true;
        list.BeforeLabelEdit += (_, edit) => seen.Add($"edit {edit.Item}");

        for (var click = 1; click <= 2; click++)
        {
            list.ClickAt(On(list, 1));
            Send(list.Handle, MessageId.WM_TIMER, LabelEditTimer);
            seen.Add($"after {click}");
        }

        Assert.That(seen, Is.EqualTo(["after 1", "edit 1", "after 2"]));
    }

    [TestCase(ColumnHeaderStyle.Clickable, new[] { "column 1" })]
    [TestCase(ColumnHeaderStyle.Nonclickable, new string[0])]
    public void AHeadingIsClicked(ColumnHeaderStyle style, string[] expected)
    {
        var list = ListOf(3);
        list.HeaderStyle = style;
        Shown(list).ColumnClick += (_, click) => seen.Add($"column {click.Column}");

        list.ClickAt(new Point(140, 10));

        Assert.That(seen, Is.EqualTo(expected));
    }

    [TestCase(false, 130)]
    [TestCase(true, 100)]
    public void AColumnIsResizedByItsEdgeUnlessThatIsCancelled(bool isCancelled, int expected)
    {
        var list = Shown(ListOf(3));
        list.ColumnWidthChanging += (_, change) => (change.Cancel, change.NewWidth) = (isCancelled, 100);

        list.DragAt(new Point(100, 10), new Point(130, 10));

        Assert.That((list.Columns[0].Width, list.Items[0].SubItems[1].Bounds.X), Is.EqualTo((expected, expected)));
    }

    [Test]
    public void ADoubleClickOnItsEdgeFitsAColumn()
    {
        var list = Shown(ListOf(3));

        list.DoubleClickAt(new Point(180, 10));

        Assert.That(list.Columns[1].Width, Is.InRange(13, 30));
    }

    [Test]
    public void AHeadingIsDraggedToAnotherPlace()
    {
        var list = Shown(ListOf(3));
        list.AllowColumnReorder = true;

        list.DragAt(new Point(140, 10), new Point(20, 10));

        Assert.That((list.Columns[1].DisplayIndex, list.Items[0].SubItems[1].Bounds.X), Is.EqualTo((0, 0)));
    }

    [Test]
    public void AGroupHasAButtonAndALink()
    {
        var list = ListOf(2);
        list.Groups.Add(new ListViewGroup { TaskLink = "More", CollapsedState = ListViewGroupCollapsedState.Expanded });
        list.Groups[0].Items.AddRange(list.Items);
        Shown(list).GroupTaskLinkClick += (_, _) => seen.Add("link");
        list.GroupCollapsedStateChanged += (_, _) => seen.Add($"{list.Groups[0].CollapsedState}");
        var line = list.Items[0].Bounds.Y - 10;

        list.ClickAt(new Point(266, line));
        list.ClickAt(new Point(284, line));

        Assert.That(seen, Is.EqualTo(["link", "Collapsed"]));
    }

    [TestCase(Keys.Right, 5)]
    [TestCase(Keys.Left, 3)]
    [TestCase(Keys.Up, 1)]
    [TestCase(Keys.Down, 6)]
    public void TheArrowsMoveAmongIcons(Keys key, int expected)
    {
        var list = ListOf(7, View.Tile);
        list.TileSize = new Size(90, 40);
        Shown(list).Items[4].Focused = true;

        Headless.Press(list, key);

        Assert.That(list.SelectedIndices, Is.EqualTo([expected]));
    }

    [Test]
    public void PageDownGoesToTheEndOfThePageAndThenTurnsIt()
    {
        var list = Shown(ListOf(100));
        var last = ((list.ClientSize.Height - list.Items[0].Bounds.Y) / list.Items[0].Bounds.Height) - 1;

        Headless.Press(list, Keys.PageDown);
        Assert.That((list.FocusedItem?.Index, list.TopItem?.Index), Is.EqualTo((last, 0)));
        Headless.Press(list, Keys.PageDown);
        Assert.That((list.FocusedItem?.Index, list.TopItem?.Index), Is.EqualTo((2 * last, last)));
    }

    [Test]
    public void AVirtualListSelectsMillionsAsOneRange()
    {
        var list = VirtualList(View.Details, _ => new ListViewItem(["row", "cell"]));
        list.ClickAt(On(list, 2));
        list.VirtualItemsSelectionRangeChanged += (_, range) =>
            seen.Add($"{range.StartIndex}-{range.EndIndex} {range.IsSelected}");

        Headless.Press(list, Keys.Shift | Keys.End);

        Assert.That(seen, Is.EqualTo(["0-4999999 False", "2-4999999 True"]));
        Assert.That(list.SelectedIndices, Has.Count.EqualTo(4_999_998));
    }

    [Test]
    public void TheWheelScrollsThreeRows()
    {
        var list = Shown(ListOf(100));

        Send(list.Handle, MessageId.WM_MOUSEWHEEL, WindowMessage.Pack(0, -SystemInformation.MouseWheelScrollDelta));

        Assert.That(list.TopItem?.Index, Is.EqualTo(3));
    }

    [Test]
    public void AHandlerMayEmptyTheListInTheMiddleOfAClick()
    {
        var list = Shown(ListOf(3));
        list.Items[0].Selected = true;
        list.SelectedIndexChanged += (_, _) => list.Items.Clear();

        list.ClickAt(On(list, 2));

        Assert.That((list.SelectedIndices.Count, list.FocusedItem), Is.EqualTo((0, (ListViewItem?)null)));
    }

    private static Point On(ListView list, int index) => Middle(list.GetItemRect(index, ItemBoundsPortion.ItemOnly));

    private ListView Listening(ListView list)
    {
        list.MouseDown += (_, _) => seen.Add("MouseDown");
        list.SelectedIndexChanged += (_, _) => seen.Add("SelectedIndexChanged");
        list.Click += (_, _) => seen.Add("Click");
        list.MouseClick += (_, _) => seen.Add("MouseClick");
        list.ItemActivate += (_, _) => seen.Add("ItemActivate");
        list.DoubleClick += (_, _) => seen.Add("DoubleClick");
        list.MouseUp += (_, _) => seen.Add("MouseUp");
        return list.IsHandleCreated ? list : Shown(list);
    }
}
