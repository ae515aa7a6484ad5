using LayoutWeaver.Drawing.Brushes;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Rendering;
using LayoutWeaver.Drawing.Text;

namespace LayoutWeaver.Drawing.Metafiles.Playing;

/// <summary>Draws text on a Graphics, or hands it over whole if the Graphics records.</summary>
internal static class TextDrawing
{
    public static void DrawString(
        this GpGraphics graphics, GpBrush brush, string text, GpFont font, RectangleF box, GpStringFormat? format)
    {
        if (!(box.Width >= 0 && box.Height >= 0))
        {
            return;
        }

        var emSize = font.SizeOn(graphics);
        if (graphics.Target is ITextRecorder recorder)
        {
            recorder.DrawString(graphics, brush, text, font with { Size = emSize, Unit = Unit.World }, box, format);
            return;
        }

        var formatted = new FormattedString(text, font, emSize, box, format);
        graphics.DrawGlyphs(brush, (canvas, paint) => formatted.Draw(canvas, paint, Hint(graphics)), formatted.Reach);
    }

    public static void DrawText(this GpGraphics graphics, GpBrush brush, PlacedText text)
    {
        if (graphics.Target is ITextRecorder recorder)
        {
            recorder.DrawText(graphics, brush, text);
            return;
        }

        var size = text.Font.Size;
        var reach = RectangleF.Inflate(Rectangles.Around(text.Origins), 3 * size, 3 * size);
        graphics.DrawGlyphs(
            brush, (canvas, paint) => TextPainter.Draw(canvas, text.Ink(), size, paint, Hint(graphics)), reach);
    }

    /// <summary>A page has no grid to fit.</summary>
    private static TextRenderingHint Hint(GpGraphics graphics) =>
        graphics.Target is VectorTarget ? TextRenderingHint.AntiAlias : graphics.State.TextRenderingHint;
}
