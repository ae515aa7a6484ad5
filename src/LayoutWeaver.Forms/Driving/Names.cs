using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Driving;

/// <summary>How messages and text snapshots speak of the parts of a form.</summary>
internal static partial class Names
{
    public static string Of(Window window) =>
        Control.FromChildHandle(window.Handle) is { } control
            ? Of(control)
            : $"a window of the class {window.Class.Name}";

    public static string Of(object part) => $"{part.GetType().Name} '{Escape(part switch
    {
        Control control => control.Name.Length > 0 ? control.Name : TextOf(control),
        ToolStripItem item => item.Name is { Length: > 0 } name ? name : TextOf(item),
        ListViewItem item => item.Text,
        TreeNode node => node.Text,
        DataGridViewCell cell => $"{cell.OwningColumn?.Name}[{cell.RowIndex}]",
        _ => "",
    })}'";

    /// <summary>What a control or item shows: with no mark of an access key, and with a password hidden.</summary>
    public static string TextOf(object part) => part switch
    {
        TextBox box when box.PasswordChar != 0 || box.UseSystemPasswordChar => new string('*', box.TextLength),
        MaskedTextBox box when box.PasswordChar != 0 => new string('*', box.Text.Length),
        ToolStripControlHost host => TextOf(host.Control),
        Label { UseMnemonic: true } or ButtonBase { UseMnemonic: true } or GroupBox => Plain(((Control)part).Text),
        Control control => control.Text,
        ToolStripItem item => Plain(item.Text ?? ""),
        _ => "",
    };

    public static string Plain(string text) => AccessKeyMark().Replace(text, "$1");

    public static string Quote(string? text) => $"\"{Escape(text ?? "")}\"";

    /// <summary>Keeps any text on one line, and lets no two texts look alike.</summary>
    public static string Escape(string text)
    {
        var escaped = new StringBuilder();
        for (var index = 0; index < text.Length; index++)
        {
            escaped.Append(text[index] switch
            {
                '\\' or '"' => $"\\{text[index]}",
                '\r' => @"\r",
                '\n' => @"\n",
                '\t' => @"\t",
                _ when char.IsSurrogatePair(text, index) => text.Substring(index++, 2),
                var other => IsUnseen(other) ? $"\\u{(int)other:X4}" : other.ToString(),
            });
        }

        return escaped.ToString();
    }

    private static bool IsUnseen(char character) => char.GetUnicodeCategory(character)
        is UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.Surrogate
        or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator;

    [GeneratedRegex("&(.)", RegexOptions.Singleline)]
    private static partial Regex AccessKeyMark();
}
