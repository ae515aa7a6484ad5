using System.Runtime.InteropServices;

namespace LayoutWeaver.Forms.Tests.Controls;

/// <summary>The layout and the picture of a tree view. ReferenceBehaviourTests has its events.</summary>
public class TreeViewTests : ItemViewTest
{
    [Test]
    public void BoundsHitTestsAndThePictureAgree()
    {
        var tree = SmallTree();
        var node = tree.Nodes[0].Nodes[1];
        (tree.ImageList, tree.CheckBoxes, node.ImageIndex, node.BackColor) = (Squares(16), true, 1, Color.Lime);

        Shown(tree).ExpandAll();

        var (picture, label) = (Picture(tree), node.Bounds);
        var icon = new Rectangle(label.X - 19, 42, 16, 16);
        Assert.That(picture.Extent(0x00FF00), Is.EqualTo(InPicture(label)));
        Assert.That(picture.Extent(Pixels.Blue), Is.EqualTo(InPicture(icon)));
        Assert.That(
            new[] { 5, 30, icon.X - 8, icon.X + 8, label.X, label.Right }.Select(x => tree.HitTest(x, 50).Location),
            Is.EqualTo(
            [
                TreeViewHitTestLocations.Indent, TreeViewHitTestLocations.PlusMinus,
                TreeViewHitTestLocations.StateImage, TreeViewHitTestLocations.Image, TreeViewHitTestLocations.Label,
                TreeViewHitTestLocations.RightOfLabel,
            ]));
    }

    [Test]
    public void AHiddenNodeHasNoBounds()
    {
        var tree = Shown(SmallTree());

        var hidden = tree.Nodes[0].Nodes[0];

        Assert.That((hidden.Bounds, hidden.IsVisible), Is.EqualTo((Rectangle.Empty, false)));
        Assert.That((tree.TopNode, tree.Nodes[1].Bounds.Y), Is.EqualTo((tree.Nodes[0], 20)));
    }

    [TestCase(true, false, 10, 51)]
    [TestCase(false, true, 6, 15)]
    [TestCase(false, false, 0, 0)]
    public void LinesAndButtonsFillTheIndent(bool hasLines, bool hasButtons, int top, int bottom)
    {
        var tree = SmallTree();
        (tree.ShowLines, tree.ShowPlusMinus, tree.BorderStyle) = (hasLines, hasButtons, BorderStyle.None);

        var indent = new Rectangle(0, 0, Shown(tree).Nodes[0].Bounds.X, 100);
        var drawn = Picture(tree).Extent(color => color != Pixels.White, indent);

        Assert.That((drawn.Top, drawn.Bottom), Is.EqualTo((top, bottom)));
    }

    [TestCase(1, "c")]
    [TestCase(2, "b")]
    public void RemovingTheSelectedNodeSelectsTheNextOrElseThePrevious(int index, string expected)
    {
        var tree = Shown(SmallTree());
        tree.SelectedNode = tree.Nodes[index];

        tree.Nodes.RemoveAt(index);

        Assert.That(tree.SelectedNode?.Text, Is.EqualTo(expected));
    }

    [Test]
    public void SelectingAHiddenNodeOpensItsAncestorsFromTheTop()
    {
        var (tree, seen) = (Shown(SmallTree()), new List<string>());
        tree.AfterExpand += (_, change) => seen.Add($"expanded {change.Node!.Text}");
        tree.AfterSelect += (_, change) => seen.Add($"selected {change.Node!.Text}");

        tree.SelectedNode = tree.Nodes[0].Nodes[1].Nodes[0];

        Assert.That(seen, Is.EqualTo(["expanded a", "expanded a2", "selected deep"]));
    }

    [Test]
    public void ChildrenMayBeLoadedWhenTheirParentOpens()
    {
        var tree = Shown(SmallTree());
        tree.BeforeExpand += (_, change) =>
        {
            change.Node!.Nodes.Clear();
            change.Node.Nodes.Add("loaded");
        };

        tree.Nodes[0].Expand();

        Assert.That(tree.GetNodeAt(60, 30)?.Text, Is.EqualTo("loaded"));
    }

    [Test]
    public void ExpandingScrollsTheChildrenIntoView()
    {
        var tree = Shown(SmallTree());
        tree.Height = 64;
        tree.Nodes[2].Nodes.Add("last");

        tree.Nodes[2].Expand();

        Assert.That((tree.TopNode?.Text, tree.Nodes[2].Nodes[0].IsVisible), Is.EqualTo(("b", true)));
    }

    [Test]
    public void TheSelectionSpansItsLabelOrItsRow([Values] bool isFullRow)
    {
        var tree = Shown(SmallTree());
        (tree.ShowLines, tree.FullRowSelect, tree.SelectedNode) = (false, isFullRow, tree.Nodes[1]);
        tree.Focus();

        Assert.That(
            Picture(tree).Extent(Pixels.Accent),
            Is.EqualTo(InPicture(isFullRow ? new Rectangle(0, 20, 196, 20) : tree.Nodes[1].Bounds)));
    }

    [Test]
    public void TheOwnerDrawsWholeRows()
    {
        var tree = Shown(SmallTree());
        tree.DrawMode = TreeViewDrawMode.OwnerDrawAll;
        tree.DrawNode += (_, row) =>
            row.Graphics.FillRectangle(row.Node!.Text == "b" ? Brushes.Red : Brushes.White, row.Bounds);

        var picture = Printed(tree);

        Assert.That(picture.Extent(Pixels.Red), Is.EqualTo(new Rectangle(2, 22, 196, 20)));
        Assert.That(picture.Ink(InPicture(tree.ClientRectangle)), Is.EqualTo(Rectangle.Empty));
    }

    [Test]
    public void AStateImageTakesRoomOnlyWhereThereIsOne()
    {
        var tree = SmallTree();
        (tree.StateImageList, tree.Nodes[1].StateImageIndex) = (Squares(16), 1);

        Assert.That(Picture(Shown(tree)).Extent(Pixels.Blue), Is.EqualTo(InPicture(new Rectangle(22, 22, 16, 16))));
        Assert.That((tree.Nodes[1].Bounds.X, tree.Nodes[2].Bounds.X), Is.EqualTo((38, 22)));
    }

    [Test]
    public void ALargeTreeIsLaidOutWhenItIsAskedAbout()
    {
        var tree = Shown(SmallTree());
        tree.Nodes.AddRange([.. Enumerable.Range(0, 2000).Select(_ => new TreeNode())]);

        tree.Nodes[^1].EnsureVisible();

        Assert.That((tree.TopNode?.Index, tree.ClientSize.Width), Is.EqualTo((2003 - 9, 179)));
    }

    [Test]
    public void TheThemeOfExplorerHasAPaleSelection()
    {
        var tree = Shown(SmallTree());
        tree.Focus();

        Assert.That(SetWindowTheme(tree.Handle, "explorer", null), Is.Zero);

        Assert.That(Picture(tree).Extent(0xCCE8FF), Is.EqualTo(InPicture(tree.Nodes[0].Bounds)));
    }

    [DllImport("uxtheme.dll", CharSet = CharSet.Unicode)]
    private static extern int SetWindowTheme(nint window, string application, string? classes);
}
