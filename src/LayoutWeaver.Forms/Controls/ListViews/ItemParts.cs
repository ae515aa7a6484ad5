namespace LayoutWeaver.Forms.Controls.ListViews;

/// <summary>Where the pieces of an item, or of one of its columns, lie. One that it lacks has no width.</summary>
/// <param name="Bounds">All of it.</param>
/// <param name="State">The check box or state image.</param>
/// <param name="Icon">The image.</param>
/// <param name="Label">The room for the text.</param>
/// <param name="Text">As much of the label as the text takes: what is highlighted, and can be clicked.</param>
internal readonly record struct ItemParts(
    Rectangle Bounds, Rectangle State, Rectangle Icon, Rectangle Label, Rectangle Text);
