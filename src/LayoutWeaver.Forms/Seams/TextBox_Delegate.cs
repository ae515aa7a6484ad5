using LayoutWeaver.Forms.Controls.Editing;

namespace LayoutWeaver.Forms.Seams;

internal static class TextBox_Delegate
{
    /// <summary>A text box joins its lines as Windows does, on any system.</summary>
    public static string get_NewLine() => EditControl.LineBreak;
}
