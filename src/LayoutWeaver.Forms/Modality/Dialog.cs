namespace LayoutWeaver.Forms;

/// <summary>A message box, modal form, task dialog or common dialog that a program has shown.</summary>
public sealed class Dialog
{
    internal Dialog(string title, string text = "") => (Title, Text) = (title, text);

    /// <summary>The text of the title bar.</summary>
    public string Title { get; }

    /// <summary>The message of a message box or task dialog. Empty for the others.</summary>
    public string Text { get; }

    /// <summary>The form, if it is one. While it is being answered it is open, to fill in or to render.</summary>
    public Form? Form { get; internal init; }

    /// <summary>
    /// The file, folder, colour, font or print dialog, if it is one. Set on it what the user would pick.
    /// </summary>
    public CommonDialog? CommonDialog { get; internal init; }

    /// <summary>How it closed, or <see cref="DialogResult.None"/> while it is open.</summary>
    public DialogResult Result { get; internal set; }

    /// <inheritdoc/>
    public override string ToString() => Text.Length == 0 ? Title : $"{Title}: {Text}";
}
