namespace LayoutWeaver.Forms.Reference.Behaviours;

/// <summary>What a tree view does, as far as that does not depend on fonts.</summary>
internal static class Trees
{
    public static void Expanding(Journal journal)
    {
        var tree = Listening(journal);
        var (fruit, citrus) = (Find(tree, "fruit"), Find(tree, "citrus"));
        journal.Do("expand", fruit.Expand, () => Rows(tree));
        journal.Do("collapse", () => fruit.Collapse(), () => Rows(tree));
        journal.Do("expand hidden", citrus.Expand, () => Rows(tree));
        journal.Do("expand again", fruit.Expand, () => Rows(tree));
        journal.Do("expand leaf", Find(tree, "rice").Expand, () => Find(tree, "rice").IsExpanded);
        journal.Do("collapse all", tree.CollapseAll, () => Rows(tree));
        journal.Do("reveal", citrus.EnsureVisible, () => Rows(tree));
        tree.BeforeExpand += (_, change) => change.Cancel = true;
        journal.Do("refused", Find(tree, "nuts").Expand, () => Rows(tree));
    }

    public static void Selecting(Journal journal)
    {
        var tree = Listening(journal);
        journal.Do("select", () => tree.SelectedNode = Find(tree, "nuts"), Selected);
        journal.Do("select again", () => tree.SelectedNode = Find(tree, "nuts"), Selected);
        journal.Do("select hidden", () => tree.SelectedNode = Find(tree, "apple"), Selected);
        journal.Do("remove selected", Find(tree, "apple").Remove, Selected);
        Find(tree, "fruit").Collapse(ignoreChildren: true);
        journal.Ask("collapse over it", Selected());
        journal.Do("remove only child", () => (tree.SelectedNode = Find(tree, "pecan")).Remove(), Selected);
        journal.Do("select none", () => tree.SelectedNode = null, Selected);
        tree.BeforeSelect += (_, change) => change.Cancel = true;
        journal.Do("refused", () => tree.SelectedNode = Find(tree, "rice"), Selected);

        object? Selected() => tree.SelectedNode?.Text;
    }

    public static void Keyboard(Journal journal)
    {
        var tree = Listening(journal);
        journal.Do("focus", () => tree.Focus());
        Keys[] keys =
        [
            Keys.Right, Keys.Right, Keys.Down, Keys.Add, Keys.Down, Keys.Left, Keys.Left, Keys.Back, Keys.End, Keys.Up,
            Keys.Home, Keys.Subtract,
        ];
        foreach (var key in keys)
        {
            journal.Do($"{key}", () => Journal.Press(tree.Handle, key));
        }

        journal.Do("type r", () => Journal.Type(tree.Handle, "r"));
    }

    public static void Mouse(Journal journal)
    {
        var tree = Listening(journal);
        tree.Focus();
        tree.MouseDown += (_, _) => journal.Hear("MouseDown");
        tree.NodeMouseClick += (_, click) => journal.Hear($"NodeMouseClick {click.Node!.Text}");
        tree.Click += (_, _) => journal.Hear("Click");
        tree.MouseUp += (_, _) => journal.Hear("MouseUp");
        journal.Do("label", () => Journal.Click(tree, Find(tree, "nuts").Bounds));
        journal.Do("button", () => Journal.Click(tree, Find(tree, "fruit").Bounds with { X = 4 }));
        journal.Do("beside", () => Journal.Click(tree, Find(tree, "rice").Bounds with { X = 150 }));
        journal.Do("below", () => Journal.Click(tree, new Rectangle(0, 180, 9, 9)));
    }

    public static void Geometry(Journal journal)
    {
        var tree = Listening(journal);
        tree.ItemHeight = 20;
        tree.Indent = 30;
        tree.ExpandAll();
        var (fruit, lime) = (Find(tree, "fruit"), Find(tree, "lime"));
        journal.Ask("row of lime", lime.Bounds.Y);
        journal.Ask("indent of lime", lime.Bounds.X - fruit.Bounds.X);
        journal.Ask("visible count", tree.VisibleCount);
        Point[] points = [new(15, 10), new(5, 30), new(lime.Bounds.X + 5, 70), new(190, 70), new(50, 190)];
        foreach (var point in points)
        {
            var hit = tree.HitTest(point);
            journal.Ask($"hit in row {point.Y / 20}", $"{hit.Location} {hit.Node?.Text}");
        }

        journal.Do("shrink", () => tree.Height = 64, () => $"{tree.VisibleCount} {tree.Width - tree.ClientSize.Width}");
        journal.Do("top", () => tree.TopNode = lime, () => $"{tree.TopNode?.Text} {fruit.Bounds.Y} {fruit.IsVisible}");
        journal.Do("insert above", () => tree.Nodes.Insert(0, "beans"), () => tree.TopNode?.Text);
        journal.Do("reveal last", Find(tree, "rice").EnsureVisible, () => tree.TopNode?.Text);
        journal.Ask("around lime", $"{lime.PrevVisibleNode?.Text} {lime.NextVisibleNode?.Text}");
    }

    public static void Renaming(Journal journal)
    {
        var tree = Listening(journal);
        var nuts = Find(tree, "nuts");
        (tree.LabelEdit, tree.SelectedNode) = (true, nuts);
        tree.BeforeLabelEdit += (_, _) => journal.Hear("BeforeLabelEdit");
        journal.Do("begin", nuts.BeginEdit, () => nuts.IsEditing);
        journal.Do("type", () => Journal.Type(Journal.Focus, "x"), () => nuts.Text);
        nuts.EndEdit(cancel: false);
        journal.Ask("end", $"{nuts.Text} {nuts.IsEditing}");
    }

    private static TreeView Listening(Journal journal)
    {
        var tree = new TreeView { Size = new Size(204, 204) };
        tree.Nodes.AddRange(
            Node("fruit", Node("apple"), Node("citrus", Node("lime"), Node("lemon"))),
            Node("nuts", Node("pecan")),
            Node("rice"));
        journal.Show(tree);
        tree.BeforeExpand += (_, change) => journal.Hear($"BeforeExpand {change.Node!.Text}");
        tree.AfterExpand += (_, change) => journal.Hear($"AfterExpand {change.Node!.Text}");
        tree.BeforeCollapse += (_, change) => journal.Hear($"BeforeCollapse {change.Node!.Text}");
        tree.AfterCollapse += (_, change) => journal.Hear($"AfterCollapse {change.Node!.Text}");
        tree.BeforeSelect += (_, change) => journal.Hear($"BeforeSelect {change.Node!.Text}");
        tree.AfterSelect += (_, change) => journal.Hear($"AfterSelect {change.Node!.Text} {change.Action}");
        return tree;
    }

    private static TreeNode Node(string name, params TreeNode[] children) => new(name, children) { Name = name };

    private static TreeNode Find(TreeView tree, string name) => tree.Nodes.Find(name, searchAllChildren: true)[0];

    private static string Rows(TreeView tree)
    {
        var rows = new List<string>();
        for (var node = tree.TopNode; node is not null; node = node.NextVisibleNode)
        {
            rows.Add(node.Text);
        }

        return string.Join(' ', rows);
    }
}
