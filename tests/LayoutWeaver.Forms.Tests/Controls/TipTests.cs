namespace LayoutWeaver.Forms.Tests.Controls;

public class TipTests : FormTest
{
    private Button Button => field ??= Shown(new Button());

    private ToolTip Tip(string text = "Saves")
    {
        var tip = Own(new ToolTip { AutoPopDelay = 30_000 });
        tip.SetToolTip(Button, text);
        return tip;
    }

    [Test]
    public void A_tip_shows_under_a_resting_pointer_until_its_time_is_up()
    {
        var popups = new List<Control?>();
        Tip().Popup += (_, popup) => popups.Add(popup.AssociatedControl);

        Headless.Hover(Button);
        Assert.That((Button.Popup()?.Text, popups.Single()), Is.EqualTo(("Saves", Button)));
        Assert.That(Button.Popup()!.Bounds.Top, Is.GreaterThan(Cursor.Position.Y));

        Headless.Advance(TimeSpan.FromSeconds(30));
        Assert.That(Button.Popup(), Is.Null);
    }

    [Test]
    public void A_tip_goes_when_the_pointer_does()
    {
        Tip();
        Headless.Hover(Button);

        Headless.Hover(Button.FindForm()!);

        Assert.That(Button.Popup(), Is.Null);
    }

    [TestCase(true, "Second")]
    [TestCase(false, null)]
    public void An_item_of_a_list_has_its_own_tip(bool showsTips, string? expected)
    {
        var list = Shown(new ListView { ShowItemToolTips = showsTips, View = View.List, Items = { "one", "two" } });
        (list.Items[0].ToolTipText, list.Items[1].ToolTipText) = ("First", "Second");

        Headless.Hover(list.Items[0]);
        Headless.Hover(list.Items[1]);

        Assert.That(list.Popup()?.Text, Is.EqualTo(expected));
    }

    [Test]
    public void A_node_has_its_own_tip_until_the_pointer_leaves_it()
    {
        var tree =
            Shown(new TreeView { ShowNodeToolTips = true, Nodes = { new TreeNode("one") { ToolTipText = "First" } } });

        Headless.Hover(tree.Nodes[0]);
        Assert.That(tree.Popup()?.Text, Is.EqualTo("First"));

        Headless.Hover(tree);
        Assert.That(tree.Popup(), Is.Null);
    }

    [Test]
    public void A_tip_that_is_cancelled_stays_hidden()
    {
        Tip().Popup += (_, popup) => popup.Cancel = true;

        Headless.Hover(Button);

        Assert.That(Button.Popup(), Is.Null);
    }

    [Test]
    public void An_owner_sizes_and_draws_its_tip()
    {
        var tip = Tip();
        tip.OwnerDraw = true;
        tip.Popup += (_, popup) => popup.ToolTipSize = new Size(50, 30);
        tip.Draw += (_, draw) => draw.Graphics.Clear(Color.Red);

        Headless.Hover(Button);

        var picture = Own(Headless.RenderWithPopups(Button.FindForm()!));
        Assert.That(picture.Extent(Pixels.Red).Size, Is.EqualTo(new Size(50, 30)));
    }

    [Test]
    public void A_program_shows_a_tip_at_a_point_and_hides_it()
    {
        var tip = Tip("");
        tip.BackColor = Color.Blue;

        tip.Show("Look", Button, 30, 40);
        Assert.That(Button.Popup()!.Bounds.Location, Is.EqualTo(Button.PointToScreen(new Point(30, 40))));
        Assert.That(Own(Button.Popup()!.Photograph()).At(2, 2), Is.EqualTo(Pixels.Blue));

        tip.Hide(Button);
        Assert.That(Button.Popup(), Is.Null);
    }

    [Test]
    public void A_tab_has_the_tip_of_its_page()
    {
        var tabs = Shown(new TabControl { ShowToolTips = true, TabPages = { "One", "Two" } });
        tabs.TabPages[1].ToolTipText = "The second";

        Headless.Hover(tabs.TabPages[1]);

        Assert.That(tabs.Popup()?.Text, Is.EqualTo("The second"));
    }
}
