namespace LayoutWeaver.Forms.Controls.Editing;

/// <summary>A stretch of text on its way into or out of an edit control. Rich text adds its formats.</summary>
internal record Passage(string Text);
