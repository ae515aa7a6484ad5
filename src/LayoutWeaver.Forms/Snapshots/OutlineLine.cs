using LayoutWeaver.Forms.Driving;
using static System.FormattableString;

namespace LayoutWeaver.Forms.Snapshots;

/// <summary>One part of a form, as <c>Role name "text" = value [states]</c>.</summary>
internal static class OutlineLine
{
    public static string Of(object part)
    {
        var states = string.Join(", ", States(part).Where(state => state.Holds).Select(state => state.Name));
        string?[] words =
        [
            Role(part),
            Names.Escape((part as Control)?.Name ?? (part as ToolStripItem)?.Name ?? ""),
            string.Join(' ', Texts(part).Select(Names.Quote)),
            Value(part) is { } value ? $"= {value}" : null,
            states.Length > 0 ? $"[{states}]" : null,
        ];
        return string.Join(' ', words.Where(word => !string.IsNullOrEmpty(word)));
    }

    private static string Role(object part) => part switch
    {
        Control { AccessibleRole: not AccessibleRole.Default and var role } => role.ToString(),
        ListViewItem or Outline.ListEntry => "Item",
        TreeNode => "Node",
        ColumnHeader or DataGridViewColumn => "Column",
        DataGridViewRow => "Row",
        _ => StandardBase(part.GetType()).Name,
    };

    // A class of the application's own can then be renamed with no change to its goldens.
    private static Type StandardBase(Type type) =>
        type.Assembly == typeof(Control).Assembly && type.IsPublic ? type : StandardBase(type.BaseType!);

    private static IEnumerable<string?> Texts(object part) => part switch
    {
        ListViewItem item => item.SubItems.Cast<ListViewItem.ListViewSubItem>().Select(cell => cell.Text),
        DataGridViewRow row =>
            Outline.VisibleColumns(row.DataGridView!).Select(column => $"{row.Cells[column.Index].FormattedValue}"),
        DataGridViewColumn column => [column.HeaderText],
        ColumnHeader column => [column.Text],
        TreeNode node => [node.Text],
        Outline.ListEntry entry => [entry.List.GetItemText(entry.List.Items[entry.Index])],
        ListBox or ToolStripControlHost => [],
        _ when Value(part) is not null => (part as Control)?.AccessibleName is { } label ? [label] : [],
        _ => new[] { Names.TextOf(part), (part as Control)?.AccessibleName }
            .Where(text => !string.IsNullOrEmpty(text))
            .Take(1),
    };

    private static string? Value(object part) => part switch
    {
        NumericUpDown number => Invariant($"{number.Value}"),
        TextBoxBase or ComboBox or UpDownBase => Names.Quote(Names.TextOf(part)),
        ProgressBar bar => Invariant($"{bar.Value}"),
        TrackBar bar => Invariant($"{bar.Value}"),
        ScrollBar bar => Invariant($"{bar.Value}"),
        DateTimePicker { Format: DateTimePickerFormat.Time } picker => Invariant($"{picker.Value:HH:mm:ss}"),
        DateTimePicker { Format: DateTimePickerFormat.Custom } picker => Names.Quote(picker.Text),
        DateTimePicker picker => Invariant($"{picker.Value:yyyy-MM-dd}"),
        MonthCalendar calendar =>
            Invariant($"{calendar.SelectionStart:yyyy-MM-dd} to {calendar.SelectionEnd:yyyy-MM-dd}"),
        _ => null,
    };

    private static (string Name, bool Holds)[] States(object part) =>
    [
        ("hidden", part is Control { Visible: false } and not TabPage or ToolStripItem { Available: false }),
        ("disabled", part is Control { Enabled: false } or ToolStripItem { Enabled: false }),
        ("read-only", part is TextBoxBase { ReadOnly: true } or UpDownBase { ReadOnly: true }
            or DataGridView { ReadOnly: true }),
        ("checked", IsChecked(part)),
        ("mixed", part is CheckBox { CheckState: CheckState.Indeterminate }
            or ToolStripMenuItem { CheckState: CheckState.Indeterminate }),
        ("selected", IsSelected(part)),
        ("expanded", part is TreeNode { IsExpanded: true } or ComboBox { DroppedDown: true }
            or ToolStripDropDownItem { HasDropDownItems: true, DropDown.Visible: true }),
        ("collapsed", part is TreeNode { IsExpanded: false, Nodes.Count: > 0 }),
        ("focused", part is Control { Focused: true } or UpDownBase { ContainsFocus: true }),
    ];

    private static bool IsChecked(object part) => part switch
    {
        Outline.ListEntry { List: CheckedListBox list } entry => list.GetItemChecked(entry.Index),
        _ => part is CheckBox { CheckState: CheckState.Checked } or RadioButton { Checked: true }
            or ToolStripMenuItem { CheckState: CheckState.Checked } or ToolStripButton { Checked: true }
            or ListViewItem { Checked: true } or TreeNode { Checked: true }
            or DateTimePicker { ShowCheckBox: true, Checked: true },
    };

    private static bool IsSelected(object part) => part switch
    {
        Outline.ListEntry entry => entry.List.GetSelected(entry.Index),
        TabPage { Parent: TabControl tabs } page => tabs.SelectedTab == page,
        _ => part is ListViewItem { Selected: true } or TreeNode { IsSelected: true }
            or DataGridViewRow { Selected: true },
    };
}
