namespace LayoutWeaver.Forms.Reference.Behaviours;

/// <summary>What a list view does, as far as that does not depend on fonts.</summary>
internal static class Lists
{
    public static void Selecting(Journal journal)
    {
        var list = Listening(journal, Details("ant", "bee", "cat", "dog"));
        journal.Do("select bee", () => list.Items[1].Selected = true, () => State(list));
        journal.Do("select dog", () => list.Items[3].Selected = true, () => State(list));
        journal.Do("select dog again", () => list.Items[3].Selected = true, () => State(list));
        journal.Do("focus cat", () => list.Items[2].Focused = true, () => State(list));
        journal.Do("insert first", () => list.Items.Insert(0, "ape"), () => State(list));
        journal.Do("remove ant", () => list.Items.RemoveAt(1), () => State(list));
        journal.Do("remove bee", () => list.Items.RemoveAt(1), () => State(list));
        journal.Do("clear selection", list.SelectedIndices.Clear, () => State(list));
        list.MultiSelect = false;
        journal.Do("select one", () => list.Items[0].Selected = true, () => State(list));
        journal.Do("select another", () => list.Items[1].Selected = true, () => State(list));
    }

    public static void Keyboard(Journal journal)
    {
        var list = Listening(journal, Details("ant", "bee", "cat", "cow"));
        journal.Do("focus", () => list.Focus(), () => State(list));
        foreach (var key in new[] { Keys.Down, Keys.Down, Keys.Up, Keys.End, Keys.Down, Keys.Home, Keys.Enter })
        {
            journal.Do($"{key}", () => Journal.Press(list.Handle, key), () => State(list));
        }

        journal.Do("type co", () => Journal.Type(list.Handle, "co"), () => State(list));
    }

    public static void Mouse(Journal journal)
    {
        var list = Listening(journal, Details("ant", "bee", "cat"));
        list.MouseDown += (_, _) => journal.Hear("MouseDown");
        list.MouseUp += (_, _) => journal.Hear("MouseUp");
        foreach (var index in new[] { 1, 2, 0 })
        {
            var label = list.GetItemRect(index, ItemBoundsPortion.Label);
            journal.Do($"click {index}", () => Journal.Click(list, label), () => State(list));
        }

        journal.Do("click below", () => Journal.Click(list, new Rectangle(0, 150, 9, 9)), () => State(list));
    }

    public static void Checking(Journal journal)
    {
        var list = Details("ant", "bee");
        list.CheckBoxes = true;
        Listening(journal, list);
        journal.Do("check bee", () => list.Items[1].Checked = true, Checked);
        journal.Do("check bee again", () => list.Items[1].Checked = true, Checked);
        list.Focus();
        list.Items[0].Selected = true;
        journal.Do("Space", () => Journal.Press(list.Handle, Keys.Space), Checked);
        list.ItemCheck += (_, change) => change.NewValue = change.CurrentValue;
        journal.Do("refused", () => list.Items[1].Checked = false, Checked);

        object Checked() => string.Join(' ', list.CheckedIndices.Cast<int>());
    }

    public static void Sorting(Journal journal)
    {
        var list = journal.Show(Details("cat", "Ant", "dog", "bee"));
        list.Items[0].Selected = list.Items[0].Focused = true;
        var byText = Comparer<ListViewItem>.Create((one, other) => string.CompareOrdinal(other.Text, one.Text));
        journal.Do("sorter", () => list.ListViewItemSorter = byText, () => $"{Texts(list)}, {State(list)}");
        list.ListViewItemSorter = null;
        journal.Do("ascending", () => list.Sorting = SortOrder.Ascending, () => Texts(list));
        journal.Do("add", () => list.Items.Add("Cow"), () => Texts(list));
        journal.Ask("find do", list.FindItemWithText("do")?.Text);
        journal.Ask("find whole do", list.FindItemWithText("do", false, 0, isPrefixSearch: false)?.Text);
        journal.Ask("find c from 3", list.FindItemWithText("c", false, 3)?.Text);
    }

    public static void Columns(Journal journal)
    {
        var list = journal.Show(Details("ant"));
        list.ColumnWidthChanged += (_, change) => journal.Hear($"ColumnWidthChanged {change.ColumnIndex}");
        journal.Ask("at first", Cells());
        journal.Do("widen", () => list.Columns[0].Width = 120, Cells);
        journal.Do("reorder", () => list.Columns[2].DisplayIndex = 1, Cells);
        journal.Ask("hit", list.HitTest(130, list.Items[0].Bounds.Y + 2).SubItem?.Text);
        journal.Do("hide", () => list.Columns[2].Width = 0, Cells);

        object Cells() => string.Join(' ', list.Items[0].SubItems.Cast<ListViewItem.ListViewSubItem>()
            .Select(cell => $"{cell.Bounds.Left}-{cell.Bounds.Right}"));
    }

    public static void Scrolling(Journal journal)
    {
        var list = journal.Show(Details([.. Enumerable.Range(0, 100).Select(number => $"item{number}")]));
        journal.Ask("bar", list.Width - list.ClientSize.Width);
        journal.Do("top 40", () => list.TopItem = list.Items[40], () => list.TopItem?.Index);
        journal.Do("reveal 41", () => list.EnsureVisible(41), () => list.TopItem?.Index);
        journal.Do("reveal 7", () => list.EnsureVisible(7), () => list.TopItem?.Index);
        journal.Do("reveal 99", () => list.EnsureVisible(99), () => list.GetItemRect(99).Bottom <= list.Height);
        journal.Do("clear", list.Items.Clear, () => list.Width - list.ClientSize.Width);
    }

    public static void Renaming(Journal journal)
    {
        var list = journal.Show(Details("ant", "bee"));
        list.LabelEdit = true;
        list.BeforeLabelEdit += (_, edit) => journal.Hear($"BeforeLabelEdit {edit.Item}");
        list.AfterLabelEdit += (_, edit) => journal.Hear($"AfterLabelEdit {edit.Item} {edit.Label ?? "null"}");
        foreach (var key in new[] { Keys.Escape, Keys.Enter })
        {
            journal.Do("begin", list.Items[1].BeginEdit);
            Journal.Type(Journal.Focus, "x");
            journal.Do($"x {key}", () => Journal.Press(Journal.Focus, key), () => $"{Texts(list)}, {list.Focused}");
        }
    }

    public static void Virtual(Journal journal)
    {
        var list = Details();
        list.RetrieveVirtualItem += (_, asked) => asked.Item = new ListViewItem([$"row{asked.ItemIndex}", "", ""]);
        (list.VirtualMode, list.VirtualListSize) = (true, 5_000_000);
        journal.Show(list);
        journal.Do("select", () => list.SelectedIndices.Add(4_000_000), () => State(list));
        journal.Do("reveal", () => list.EnsureVisible(4_000_000));
        journal.Ask("hit", list.GetItemAt(9, list.GetItemRect(4_000_000).Y + 2)?.Text);
        journal.Do("shorten", () => list.VirtualListSize = 3, () => $"{list.TopItem?.Index}, {State(list)}");
    }

    private static ListView Details(params string[] names)
    {
        var list = new ListView { View = View.Details, Size = new Size(300, 200) };
        list.Columns.AddRange(new() { Width = 90 }, new() { Width = 50 }, new() { Width = 70 });
        list.Items.AddRange([.. names.Select(name => new ListViewItem([name, "second", "third"]))]);
        return list;
    }

    private static ListView Listening(Journal journal, ListView list)
    {
        journal.Show(list);
        list.ItemSelectionChanged += (_, item) => journal.Hear($"{(item.IsSelected ? '+' : '-')}{item.ItemIndex}");
        list.SelectedIndexChanged += (_, _) => journal.Hear("SelectedIndexChanged");
        list.ItemActivate += (_, _) => journal.Hear("ItemActivate");
        list.ItemCheck += (_, change) => journal.Hear($"ItemCheck {change.Index} {change.NewValue}");
        list.ItemChecked += (_, change) => journal.Hear($"ItemChecked {change.Item.Index}");
        return list;
    }

    private static string Texts(ListView list) =>
        string.Join(' ', list.Items.Cast<ListViewItem>().Select(item => item.Text));

    private static string State(ListView list) =>
        $"selected [{string.Join(' ', list.SelectedIndices.Cast<int>())}] focused [{list.FocusedItem?.Index}]";
}
