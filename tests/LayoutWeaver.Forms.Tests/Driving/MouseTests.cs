namespace LayoutWeaver.Forms.Tests.Driving;

public class MouseTests : FormTest
{
    private readonly List<string> log = [];

    private string Log => string.Join(", ", log);

    [Test]
    public void ADoubleClickRaisesWhatWindowsDoes()
    {
        var panel = Shown(new Panel());
        panel.MouseEnter += (_, _) => log.Add("enter");
        panel.MouseDown += (_, e) => log.Add($"down {e.Clicks} {Control.ModifierKeys} {panel.Capture}");
        panel.Click += (_, _) => log.Add("click");
        panel.DoubleClick += (_, _) => log.Add("double");
        panel.MouseLeave += (_, _) => log.Add("leave");

        Headless.DoubleClick(panel, Keys.Shift);

        Assert.That(Log, Is.EqualTo("enter, down 1 Shift True, click, down 2 Shift True, double, leave"));
        Assert.That(Control.ModifierKeys, Is.EqualTo(Keys.None));
    }

    [Test]
    public void ARightClickOpensTheContextMenuWhoseItemCanBeClicked()
    {
        var menu = Own(new ContextMenuStrip());
        var item = menu.Items.Add("Remove", null, (_, _) => log.Add($"{menu.SourceControl?.Name}"));
        var label = Shown(new Label { Name = "line", ContextMenuStrip = menu });

        Headless.RightClick(label);
        Assert.That(menu.Visible);
        Headless.Click(item);

        Assert.That((Log, menu.Visible), Is.EqualTo(("line", false)));
    }

    [Test]
    public void AnItemInAClosedMenuIsReachedThroughItsParents()
    {
        var leaf = new ToolStripMenuItem("a.txt", null, (_, _) => log.Add("clicked"));
        var recent = new ToolStripMenuItem("Recent", null, leaf);
        var file = new ToolStripMenuItem("File", null, recent);
        recent.DropDownOpening += (_, _) => log.Add("opening");
        Shown(new MenuStrip { Items = { file } });

        Headless.Click(leaf);
        Assert.That((Log, file.DropDown.Visible), Is.EqualTo(("opening, clicked", false)));

        recent.Enabled = false;
        Assert.That(() => Headless.Click(leaf), Fails("'Recent', which is disabled"));
    }

    [Test]
    public void AnItemOfAClosedContextMenuOrOnTheOverflowIsReached()
    {
        var (menu, strip) = (Own(new ContextMenuStrip()), new ToolStrip());
        strip.Items.AddRange([.. Enumerable.Range(0, 40).Select(index => new ToolStripButton($"Button {index}"))]);
        strip.Items[39].Click += (_, _) => log.Add("overflow");
        Shown(strip).ContextMenuStrip = menu;

        Headless.Click(strip.Items[39]);
        Headless.Click(menu.Items.Add("Hide", null, (_, _) => log.Add("context")));

        Assert.That(Log, Is.EqualTo("overflow, context"));
    }

    [Test]
    public void AButtonThatIsScrolledAwayIsBroughtIntoView()
    {
        var button = new Button { Location = new Point(900, 2000) };
        button.Click += (_, _) => log.Add("clicked");
        var panel = Shown(new Panel { AutoScroll = true, Controls = { new Button(), button } });

        Headless.Click(button);

        Assert.That(Log, Is.EqualTo("clicked"));
        Assert.That(panel.AutoScrollPosition.Y, Is.LessThan(-1800));
    }

    [Test]
    public void ItemsNodesCellsAndTabsAreScrolledToAndClicked()
    {
        var list = Shown(new ListView { View = View.Details, Columns = { "Name" } });
        list.Items.AddRange([.. Enumerable.Range(0, 50).Select(index => new ListViewItem($"{index}"))]);
        var leaf = new TreeNode("leaf");
        var tree = Shown(new TreeView { Nodes = { new TreeNode("root", [new("branch", [leaf])]) } });
        var grid = Shown(new DataGridView { ColumnCount = 9, RowCount = 50 });
        var tabs = Shown(new TabControl { TabPages = { "one", "two" } });

        Headless.Click(list.Items[3]);
        Headless.Click(list.Items[45], Keys.Control);
        Headless.Click(leaf);
        Headless.Click(grid[7, 40]);
        Headless.Click(tabs.TabPages[1]);

        Assert.That(string.Join(' ', list.SelectedIndices.Cast<int>()), Is.EqualTo("3 45"));
        Assert.That(
            (tree.SelectedNode, grid.CurrentCellAddress, tabs.SelectedIndex), Is.EqualTo((leaf, new Point(7, 40), 1)));
    }

    [Test]
    public void InputThatCannotArriveSaysWhatIsInTheWay()
    {
        Button covered = new() { Name = "under" }, outside = new() { Top = 900 };
        var disabled = new Button { Top = 50, Enabled = false };
        FormWith(new Panel { Name = "cover", Height = 40 }, covered, disabled, outside).Show();

        Assert.That(() => Headless.RightClick(covered), Fails("Button 'under' is covered by Panel 'cover'"));
        Assert.That(() => Headless.Hover(disabled), Fails("is disabled"));
        Assert.That(() => Headless.Click(outside), Fails("lies outside Form"));
        Assert.That(() => Headless.Click(new TreeNode("loose")), Fails("TreeNode 'loose' is in no control"));
        Assert.That(() => Headless.Click(covered, Keys.A), Throws.ArgumentException);
    }

    [Test]
    public void TheWheelScrollsWhatIsUnderIt()
    {
        var label = new Label();
        var panel = Shown(new Panel { AutoScroll = true, Controls = { label, new Button { Top = 2000 } } });

        Headless.Wheel(label, -2);

        Assert.That(panel.AutoScrollPosition.Y, Is.EqualTo(-240));
    }

    [Test]
    public void HoveringShowsAToolTipWhichThePictureCanInclude()
    {
        var (button, tips) = (Shown(new Button { Location = new Point(300, 200) }), Own(new ToolTip()));
        tips.SetToolTip(button, new string('W', 40));
        tips.Popup += (_, _) => log.Add("tip");
        button.MouseHover += (_, _) => log.Add("hover");

        Headless.Hover(button);

        Assert.That(Log, Is.EqualTo("hover, tip"));
        Assert.That(
            Own(Headless.RenderWithPopups(button.Parent!)).Width, Is.GreaterThan(Picture(button.Parent!).Width));
    }

    [Test]
    public void AnOpenMenuIsInThePictureWithPopupsOnly()
    {
        var item = new ToolStripMenuItem("") { BackColor = Color.Red };
        var form = Shown(new MenuStrip { Items = { new ToolStripMenuItem("File", null, item) } }).Parent!;

        Headless.Click(item.OwnerItem!);

        var at = item.Owner!.PointToScreen(new Point(item.Width / 2, item.Height / 2)) - (Size)form.Location;
        Assert.That(Own(Headless.RenderWithPopups(form)).GetPixel(at.X, at.Y).Name, Is.EqualTo("ffff0000"));
        Assert.That(Picture(form).GetPixel(at.X, at.Y).Name, Is.Not.EqualTo("ffff0000"));
    }

    [Test]
    public void AnOverlayIsBlendedByItsOpacity()
    {
        var form = Shown(new Panel { Dock = DockStyle.Fill, BackColor = Color.White }).Parent!;
        var overlay = Own(new Form { FormBorderStyle = FormBorderStyle.None, BackColor = Color.Black, Opacity = 0.2 });
        overlay.Show(form);
        overlay.Bounds = form.Bounds;

        Assert.That(Own(Headless.RenderWithPopups(form)).GetPixel(100, 100).R, Is.EqualTo(204).Within(1));
    }

    [Test]
    public void ADragWithNoDataMovesASplitter()
    {
        var split = Shown(new SplitContainer { Width = 300, SplitterDistance = 100 });

        Headless.Drag(InputTarget.At(split, new Point(101, 20)), InputTarget.At(split, new Point(161, 20)));

        Assert.That(split.SplitterDistance, Is.EqualTo(160));
    }

    [TestCase(Keys.None, "enter, drop pear, Move")]
    [TestCase(Keys.Control, "enter, drop pear, Copy")]
    [TestCase(Keys.Shift, "enter, leave, None")]
    public void DataIsDraggedFromOneControlToAnother(Keys held, string expected)
    {
        var list = new ListView { Items = { "apple", "pear" } };
        var basket = new Panel { Left = 150, AllowDrop = true, Controls = { new Label { Dock = DockStyle.Fill } } };
        list.ItemDrag += (_, e) => log.Add($"{list.DoDragDrop(((ListViewItem)e.Item!).Text, DragDropEffects.All)}");
        basket.DragEnter += (_, _) => log.Add("enter");
        basket.DragOver += (_, e) =>
            e.Effect = e.KeyState switch { 1 => DragDropEffects.Move, 9 => DragDropEffects.Copy, _ => 0 };
        basket.DragLeave += (_, _) => log.Add("leave");
        basket.DragDrop += (_, e) => log.Add($"drop {e.Data!.GetData(DataFormats.Text)}");
        FormWith(list, basket).Show();

        Headless.Drag(list.Items[1], basket, held);

        Assert.That(Log, Is.EqualTo(expected));
    }

    [Test]
    public void AHandlerThatThrowsLeavesNoButtonDown()
    {
        var panel = Shown(new Panel());
        panel.MouseDown += (_, _) => throw new FormatException();

        Assert.That(() => Headless.Click(panel, Keys.Control), Throws.TypeOf<FormatException>());
        Assert.That((Control.MouseButtons, Control.ModifierKeys), Is.EqualTo((MouseButtons.None, Keys.None)));
    }

    private static NUnit.Framework.Constraints.ContainsConstraint Fails(string text) =>
        Throws.InvalidOperationException.With.Message.Contains(text);
}
