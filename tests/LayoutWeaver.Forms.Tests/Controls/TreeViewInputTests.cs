using LayoutWeaver.Forms.Reference.Behaviours;

namespace LayoutWeaver.Forms.Tests.Controls;

/// <summary>What the mouse and keyboard do to a tree view, beyond what ReferenceBehaviourTests has.</summary>
public class TreeViewInputTests : ItemViewTest
{
    private readonly List<string> seen = [];

    [Test]
    public void ADoubleClickSelectsAndThenExpands()
    {
        var tree = Listening();
        tree.NodeMouseDoubleClick += (_, _) => seen.Add("double click");

        tree.DoubleClickAt(Middle(tree.Nodes[0].Bounds));

        Assert.That(seen, Is.EqualTo(["Left click a", "select a", "expand a", "double click"]));
    }

    [Test]
    public void ARightClickSelectsNothing()
    {
        var tree = Listening();
        tree.Focus();
        seen.Clear();

        tree.RightClickAt(Middle(tree.Nodes[1].Bounds));

        Assert.That(seen, Is.EqualTo(["Right click b"]));
    }

    [Test]
    public void ADragIsNoClick()
    {
        var tree = Listening();
        tree.ItemDrag += (_, drag) => seen.Add($"drag {((TreeNode)drag.Item!).Text}");

        tree.DragAt(Middle(tree.Nodes[1].Bounds), new Point(100, 150));

        Assert.That(seen, Is.EqualTo(["drag b"]));
    }

    [Test]
    public void ACheckBoxIsTickedByAClickOrASpace()
    {
        var tree = Shown(SmallTree());
        tree.CheckBoxes = true;

        tree.ClickAt(new Point(tree.Nodes[2].Bounds.X - 8, 50));
        tree.SelectedNode = tree.Nodes[1];
        Headless.Press(tree, Keys.Space);

        Assert.That(tree.Nodes.Cast<TreeNode>().Select(node => node.Checked), Is.EqualTo([false, true, true]));
    }

    [Test]
    public void TheStarExpandsEverythingBelow()
    {
        Headless.Press(Listening(), Keys.Multiply);

        Assert.That(seen, Is.EqualTo(["select a", "expand a", "expand a2"]));
    }

    [Test]
    public void CollapsingOverTheSelectionSelectsTheParent()
    {
        var tree = Listening();
        tree.SelectedNode = tree.Nodes[0].Nodes[0];
        seen.Clear();

        tree.ClickAt(new Point(10, 10));

        Assert.That(seen, Is.EqualTo(["select a", "Left click a"]));
    }

    [Test]
    public void ALabelIsKeptWhenTheFocusLeavesUnlessThatIsRefused([Values] bool isRefused)
    {
        var tree = Shown(SmallTree());
        tree.LabelEdit = true;
        tree.AfterLabelEdit += (_, edit) =>
        {
            seen.Add($"edited {edit.Label}");
            edit.CancelEdit = isRefused;
        };

        tree.Nodes[1].BeginEdit();
        Journal.Type(Journal.Focus, "new");
        Application.DoEvents();
        tree.Parent!.Controls[0].Focus();

        Assert.That((seen, tree.Nodes[1].Text), Is.EqualTo((new[] { "edited new" }, isRefused ? "b" : "new")));
    }

    private TreeView Listening()
    {
        var tree = Shown(SmallTree());
        tree.NodeMouseClick += (_, click) => seen.Add($"{click.Button} click {click.Node!.Text}");
        tree.AfterSelect += (_, change) => seen.Add($"select {change.Node!.Text}");
        tree.AfterExpand += (_, change) => seen.Add($"expand {change.Node!.Text}");
        return tree;
    }
}
