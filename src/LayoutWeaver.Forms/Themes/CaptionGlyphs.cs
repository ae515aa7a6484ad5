using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;

namespace LayoutWeaver.Forms.Themes;

/// <summary>The symbols on the buttons of a title bar.</summary>
internal static class CaptionGlyphs
{
    private const int Side = 10;

    public static void Draw(DeviceContext context, Rectangle button, CaptionButton kind, Color color)
    {
        var (side, line) = (Display.Scale(Side), Display.Hairline);
        var box = button.Centered(side, side);
        switch (kind)
        {
            case CaptionButton.Close:
                context.Figure([new(box.Left, box.Top), new(box.Right, box.Bottom)], color, line, isSmooth: true);
                context.Figure([new(box.Right, box.Top), new(box.Left, box.Bottom)], color, line, isSmooth: true);
                break;
            case CaptionButton.Minimize:
                context.Fill(box.Centered(side, line), color);
                break;
            case CaptionButton.Maximize:
                context.Outline(box, color, line);
                break;
            case CaptionButton.Restore:
                var gap = 2 * line;
                context.Outline(box.Inset(new Padding(0, gap, gap, 0)), color, line);
                context.Fill(new Rectangle(box.X + gap, box.Y, side - gap, line), color);
                context.Fill(new Rectangle(box.Right - line, box.Y, line, side - gap), color);
                break;
            default:
                context.DrawText("?", button, color, GdiText.PlainLine | DT_CENTER);
                break;
        }
    }
}
