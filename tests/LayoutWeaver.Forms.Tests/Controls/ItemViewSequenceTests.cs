namespace LayoutWeaver.Forms.Tests.Controls;

/// <summary>Whatever is done to a list or a tree, in whatever order, an item is found where it says it is.</summary>
public class ItemViewSequenceTests : ItemViewTest
{
    private const int Steps = 100;

    private static readonly Keys[] Moves =
        [Keys.Up, Keys.Down, Keys.Left, Keys.Right, Keys.Home, Keys.End, Keys.PageUp, Keys.PageDown, Keys.Space];

    [Test]
    public void InAList([Range(1, 4)] int seed)
    {
        var (random, list) = (new Random(seed), Shown(ListOf(20)));
        list.Groups.AddRange(seed % 2 == 0 ? [new("one"), new("two")] : Array.Empty<ListViewGroup>());
        Action<ListViewItem>[] changes =
        [
            item => list.Items.Insert(item.Index, "new").Group = seed % 2 == 0 ? list.Groups[random.Next(2)] : null,
            item => (list.Items.Count > 1 ? item : null)?.Remove(),
            item => item.Selected = !item.Selected,
            _ => list.View = (View)random.Next(5),
            _ => list.Alignment = random.Next(2) == 0 ? ListViewAlignment.Left : ListViewAlignment.Top,
            _ => list.Size = new Size(random.Next(150, 300), random.Next(130, 250)),
            _ => list.Sorting = (SortOrder)random.Next(3),
            _ => Headless.Press(list, Moves[random.Next(Moves.Length)] | (random.Next(2) == 0 ? Keys.Shift : 0)),
            _ => list.DragAt(new Point(random.Next(120), 30 + random.Next(60)), new Point(random.Next(300), 99)),
        ];

        for (var step = 0; step < Steps; step++)
        {
            changes[random.Next(changes.Length)](list.Items[random.Next(list.Items.Count)]);

            var item = list.Items[random.Next(list.Items.Count)];
            item.EnsureVisible();
            var label = item.GetBounds(ItemBoundsPortion.Label);
            Assert.That(list.GetItemAt(Math.Max(0, label.X), label.Y), Is.SameAs(item), $"Step {step}");
        }
    }

    [Test]
    public void InATree([Range(1, 4)] int seed)
    {
        var (random, tree) = (new Random(seed), Shown(SmallTree()));
        Action<TreeNode>[] changes =
        [
            node => node.Nodes.Add("child"),
            node => (node.Parent?.Nodes ?? tree.Nodes).Insert(node.Index, "sibling"),
            node => (node.Level > 0 ? node : null)?.Remove(),
            node => node.Toggle(),
            node => tree.SelectedNode = node,
            node => tree.TopNode = node,
            _ => tree.Size = new Size(random.Next(200, 300), random.Next(60, 250)),
            _ => Headless.Press(tree, Moves[random.Next(Moves.Length)]),
        ];

        for (var step = 0; step < Steps; step++)
        {
            changes[random.Next(changes.Length)](Any());

            var node = Any();
            node.EnsureVisible();
            Assert.That(tree.GetNodeAt(node.Bounds.Location), Is.SameAs(node), $"Step {step}");
        }

        TreeNode Any() => random.GetItems([.. Within(tree.Nodes)], 1)[0];

        static IEnumerable<TreeNode> Within(TreeNodeCollection nodes) =>
            nodes.Cast<TreeNode>().SelectMany(node => Within(node.Nodes).Prepend(node));
    }
}
