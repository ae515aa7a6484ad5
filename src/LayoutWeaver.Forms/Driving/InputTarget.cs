using System.Diagnostics.CodeAnalysis;

namespace LayoutWeaver.Forms;

/// <summary>
/// What the mouse aims at. A control, tool strip item, list item, tree node or grid cell converts to one by itself. A
/// tab page stands for its tab.
/// </summary>
[SuppressMessage("Usage", "CA2225", Justification = "Callers pass the part itself, and never name the conversion.")]
public sealed class InputTarget
{
    private InputTarget(object part, Point? offset = null) =>
        (Part, Offset) = (part ?? throw new ArgumentNullException(nameof(part)), offset);

    internal object Part { get; }

    internal Point? Offset { get; }

    /// <summary>The control that shows it. Null for a part that is in none.</summary>
    internal Control? Host => Part switch
    {
        ToolStripItem { Owner: { IsHandleCreated: false }, OwnerItem: { } above } => new InputTarget(above).Host,
        ToolStripItem item => item.Owner,
        ListViewItem item => item.ListView,
        TreeNode node => node.TreeView,
        DataGridViewCell cell => cell.DataGridView,
        _ => (Control)Part,
    };

    /// <summary>The middle of a control.</summary>
    public static implicit operator InputTarget(Control control) => new(control);

    /// <summary>The middle of a menu item or of a button on a tool strip.</summary>
    public static implicit operator InputTarget(ToolStripItem item) => new(item);

    /// <summary>The label of an item.</summary>
    public static implicit operator InputTarget(ListViewItem item) => new(item);

    /// <summary>The label of a node.</summary>
    public static implicit operator InputTarget(TreeNode node) => new(node);

    /// <summary>The content of a cell, or of a header.</summary>
    public static implicit operator InputTarget(DataGridViewCell cell) => new(cell);

    /// <summary>A point in a control's client area.</summary>
    public static InputTarget At(Control control, Point point) => new(control, point);
}
