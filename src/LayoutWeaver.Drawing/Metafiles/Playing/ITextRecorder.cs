using LayoutWeaver.Drawing.Brushes;
using LayoutWeaver.Drawing.Rendering;
using LayoutWeaver.Drawing.Text;

namespace LayoutWeaver.Drawing.Metafiles.Playing;

/// <summary>A target that keeps text as characters, to be laid out again whenever it is played.</summary>
internal interface ITextRecorder
{
    /// <summary>The font is in world units.</summary>
    void DrawString(
        GpGraphics graphics, GpBrush brush, string text, GpFont font, RectangleF box, GpStringFormat? format);

    void DrawText(GpGraphics graphics, GpBrush brush, PlacedText text);
}
