using LayoutWeaver.Drawing.Gdi;

namespace LayoutWeaver.Forms.Controls.ItemViews;

/// <summary>The text of an item, which remembers its width: a layout asks for that of every item.</summary>
internal sealed class MeasuredText(string text)
{
    private GdiFont? measuredIn;
    private int width;

    public static MeasuredText Empty => new("");

    public string Value => text;

    public int WidthIn(GdiFont font)
    {
        if (measuredIn != font)
        {
            (measuredIn, width) = (font, text.Length == 0 ? 0 : font.WidthOf(text));
        }

        return width;
    }
}
