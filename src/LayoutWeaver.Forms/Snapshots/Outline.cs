using System.Text;

namespace LayoutWeaver.Forms.Snapshots;

/// <summary>
/// A control and all that is in it, as one line for each part. Nothing in it depends on sizes or fonts.
/// </summary>
internal static class Outline
{
    /// <summary>A list in virtual mode may have millions.</summary>
    private const int MostParts = 1000;

    public static string Of(Control control)
    {
        var text = new StringBuilder();
        Add(text, control, depth: 0);
        return text.ToString();
    }

    public static IEnumerable<DataGridViewColumn> VisibleColumns(DataGridView grid) =>
        grid.Columns.Cast<DataGridViewColumn>().Where(column => column.Visible).OrderBy(column => column.DisplayIndex);

    private static void Add(StringBuilder text, object part, int depth)
    {
        text.Append(' ', 2 * depth).Append(OutlineLine.Of(part)).Append('\n');
        foreach (var (index, inner) in PartsOf(part).Index().Take(MostParts + 1))
        {
            if (index < MostParts)
            {
                Add(text, inner, depth + 1);
            }
            else
            {
                text.Append(' ', 2 * (depth + 1)).Append("...\n");
            }
        }
    }

    private static IEnumerable<object> PartsOf(object part) => part switch
    {
        Control { Visible: false } or ToolStripItem { Available: false } or TreeNode { IsExpanded: false } => [],
        ToolStrip strip => strip.Items.Cast<object>(),
        ToolStripDropDownItem { HasDropDownItems: true } item => item.DropDownItems.Cast<object>(),
        ToolStripControlHost host => [host.Control],
        TabControl tabs => tabs.TabPages.Cast<object>(),
        TreeView tree => tree.Nodes.Cast<object>(),
        TreeNode node => node.Nodes.Cast<object>(),
        ListBox list => Each(list.Items.Count, index => new ListEntry(list, index)),
        ListView list => list.Columns.Cast<object>().Concat(Each(list.Items.Count, index => list.Items[index])),
        DataGridView grid => VisibleColumns(grid).Cast<object>().Concat(
            Each(grid.RowCount, index => grid.Rows[index]).Where(row => row is { Visible: true, IsNewRow: false })),

        // The controls inside these are their own business.
        UpDownBase or PropertyGrid => [],
        Control control => control.Controls.Cast<Control>().OrderBy(child => child.TabIndex),
        _ => [],
    };

    // A virtual list cannot be enumerated.
    private static IEnumerable<T> Each<T>(int count, Func<int, T> at) => Enumerable.Range(0, count).Select(at);

    /// <summary>An item of a list box, which is any object.</summary>
    public sealed record ListEntry(ListBox List, int Index);
}
