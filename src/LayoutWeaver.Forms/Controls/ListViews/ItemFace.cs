using LayoutWeaver.Forms.Controls.ItemViews;

namespace LayoutWeaver.Forms.Controls.ListViews;

/// <summary>What an item shows in one column, whether the list stores that or has asked for it.</summary>
internal readonly record struct ItemFace(MeasuredText Text, int Image, int Indent, ListViewStates State);
