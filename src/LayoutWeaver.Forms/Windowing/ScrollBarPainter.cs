using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Desktop;
using LayoutWeaver.Forms.Themes;

namespace LayoutWeaver.Forms.Windowing;

/// <summary>Draws a scroll bar, whether it is a control or part of a frame.</summary>
internal static class ScrollBarPainter
{
    public static void Paint(
        DeviceContext context, Rectangle bounds, ScrollRange range, bool isVertical, bool isEnabled)
    {
        var isLive = isEnabled && range is { CanScroll: true, IsDisabled: false };
        var mood = isLive ? Mood.Normal : Mood.Disabled;
        var bar = Turn(bounds);
        var arrow = Math.Min(Metrics.Current.ScrollBar, bar.Width / 2);
        context.Fill(bounds, Palette.Control);
        Theme.ScrollArrow(
            context, Turn(bar with { Width = arrow }), mood, isVertical ? ArrowDirection.Up : ArrowDirection.Left);
        Theme.ScrollArrow(
            context,
            Turn(bar with { X = bar.Right - arrow, Width = arrow }),
            mood,
            isVertical ? ArrowDirection.Down : ArrowDirection.Right);

        var track = bar.Inset(new Padding(arrow, 1, arrow, 1));
        var length = Math.Max(arrow, (int)(track.Width * (range.Page / (1.0 + range.Maximum - range.Minimum))));
        if (isLive && length < track.Width)
        {
            var share = ((double)range.Position - range.Minimum) / ((double)range.LastPosition - range.Minimum);
            Theme.ScrollThumb(
                context, Turn(track with { X = track.X + (int)((track.Width - length) * share), Width = length }));
        }

        Rectangle Turn(Rectangle part) => isVertical ? part.Transposed() : part;
    }
}
