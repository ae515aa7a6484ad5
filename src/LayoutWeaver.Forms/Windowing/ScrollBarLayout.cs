using LayoutWeaver.Drawing.Desktop;

namespace LayoutWeaver.Forms.Windowing;

/// <summary>Where the parts of a scroll bar lie. Each is known by the command that pressing it sends.</summary>
internal readonly record struct ScrollBarLayout(Rectangle Bounds, ScrollRange Range, bool IsVertical)
{
    /// <summary>From the top or left.</summary>
    public static IReadOnlyList<ScrollCommand> Parts { get; } =
        [SB_LINEUP, SB_PAGEUP, SB_THUMBTRACK, SB_PAGEDOWN, SB_LINEDOWN];

    public int Arrow => Math.Min(Metrics.Current.ScrollBar, Flat.Width / 2);

    public bool HasThumb => Range.CanScroll && Range.DisabledArrows != ESB_DISABLE_BOTH && Travel > 0;

    private Rectangle Flat => IsVertical ? Bounds.Transposed() : Bounds;

    private int Track => Flat.Width - (2 * Arrow);

    private int ThumbLength => Math.Max(Arrow, (int)(Track * (Range.Page / (1.0 + Range.Maximum - Range.Minimum))));

    private int Travel => Track - ThumbLength;

    private double Span => (double)Range.LastPosition - Range.Minimum;

    public Rectangle this[ScrollCommand part]
    {
        get
        {
            var share = HasThumb ? ((double)Range.TrackPosition - Range.Minimum) / Span : 0;
            var thumb = Arrow + (int)Math.Round(Travel * share);
            var (start, end) = part switch
            {
                SB_LINEUP => (0, Arrow),
                SB_LINEDOWN => (Arrow + Track, Flat.Width),
                _ when !HasThumb => (Arrow, Arrow),
                SB_PAGEUP => (Arrow, thumb),
                SB_PAGEDOWN => (thumb + ThumbLength, Arrow + Track),
                _ => (thumb, thumb + ThumbLength),
            };
            var flat = Flat with { X = Flat.X + start, Width = end - start };
            return IsVertical ? flat.Transposed() : flat;
        }
    }

    public bool Responds(ScrollCommand part) => Range.CanScroll && part switch
    {
        SB_LINEUP => !Range.DisabledArrows.HasFlag(ESB_DISABLE_LTUP),
        SB_LINEDOWN => !Range.DisabledArrows.HasFlag(ESB_DISABLE_RTDN),
        _ => HasThumb,
    };

    public ScrollCommand? PartAt(Point point)
    {
        foreach (var part in Parts)
        {
            if (this[part].Contains(point) && Responds(part))
            {
                return part;
            }
        }

        return null;
    }

    /// <summary>The position that the thumb reaches when it is dragged some way from another.</summary>
    public int PositionAfterDrag(int from, Point distance)
    {
        var change = Math.Round((IsVertical ? distance.Y : distance.X) * Span / Math.Max(1, Travel));
        return (int)Math.Clamp(from + change, Range.Minimum, Range.LastPosition);
    }
}
