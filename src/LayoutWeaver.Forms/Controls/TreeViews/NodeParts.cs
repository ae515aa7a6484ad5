namespace LayoutWeaver.Forms.Controls.TreeViews;

/// <summary>Where the pieces of a node lie, from left to right. One that the node lacks has no width.</summary>
/// <param name="Row">The whole width of the client area.</param>
/// <param name="Joint">The last step of the indent, where the button is and the lines meet.</param>
/// <param name="State">The check box or state image.</param>
/// <param name="Icon">The image, and the gap after it.</param>
/// <param name="Label">The text, and its padding.</param>
internal readonly record struct NodeParts(
    Rectangle Row, Rectangle Joint, Rectangle State, Rectangle Icon, Rectangle Label);
