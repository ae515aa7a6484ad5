using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Themes;

namespace LayoutWeaver.Forms.Windowing;

/// <summary>Draws a scroll bar, whether it is a control or part of a frame.</summary>
internal static class ScrollBarPainter
{
    public static void Paint(DeviceContext context, ScrollBarLayout bar, bool isEnabled)
    {
        Theme.ScrollTrack(context, bar.Bounds);
        PaintArrow(SB_LINEUP, bar.IsVertical ? ArrowDirection.Up : ArrowDirection.Left);
        PaintArrow(SB_LINEDOWN, bar.IsVertical ? ArrowDirection.Down : ArrowDirection.Right);
        if (isEnabled && bar.HasThumb)
        {
            Theme.ScrollThumb(
                context, bar[SB_THUMBTRACK].Inset(bar.IsVertical ? new Padding(1, 0, 1, 0) : new Padding(0, 1, 0, 1)));
        }

        void PaintArrow(ScrollCommand part, ArrowDirection direction) => Theme.ScrollArrow(
            context, bar[part], isEnabled && bar.Responds(part) ? Mood.Normal : Mood.Disabled, direction);
    }
}
