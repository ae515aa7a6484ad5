using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Forms.Themes;

namespace LayoutWeaver.Forms.Controls.Sliders;

/// <summary>Where the parts of a slider lie. It is worked out lying flat, and then turned if need be.</summary>
internal readonly record struct SliderLayout(SliderState State, Rectangle Client, TrackBarStyles Style)
{
    private const int SideMargin = 8, TopMargin = 2, TopMarginWithTicks = 10, TrackHeight = 4, TickLength = 3;

    public Rectangle Channel => Turn(Lane.Centered(Lane.Width, Display.Scale(TrackHeight)));

    public Rectangle Thumb => Turn(Lane with { X = LeftOf((long)State.Position - State.Minimum), Width = ThumbWidth });

    private static int ThumbWidth => Theme.SliderThumbSize.Width;

    private bool HasTicksBefore => (Style & (TBS_TOP | TBS_BOTH)) != 0;

    private int Travel => Math.Max(1, Lane.Width - ThumbWidth);

    private Rectangle Lane => Turn(Client).Inset(Display.Scale(SideMargin), 0, Display.Scale(SideMargin), 0) with
    {
        Y = Display.Scale(HasTicksBefore ? TopMarginWithTicks : TopMargin),
        Height = Theme.SliderThumbSize.Height,
    };

    public IEnumerable<Rectangle> Ticks()
    {
        var length = Display.Scale(TickLength);
        var offsets = State.Ticks(Style.HasFlag(TBS_AUTOTICKS), Lane.Width).Prepend(0).Append(State.Span);
        foreach (var offset in Style.HasFlag(TBS_NOTICKS) ? [] : offsets)
        {
            var mark = new Rectangle(LeftOf(offset) + (ThumbWidth / 2), Lane.Bottom + length, 1, length);
            yield return Style.HasFlag(TBS_TOP) ? default : Turn(mark);
            yield return HasTicksBefore ? Turn(mark with { Y = Lane.Y - (2 * length) }) : default;
        }
    }

    /// <summary>The channel on one side of the thumb, as wide as the thumb is.</summary>
    public Rectangle PageArea(ScrollCommand side) => Turn(side == SB_PAGEUP
        ? Lane with { Width = Turn(Thumb).X - Lane.X }
        : Lane with { X = Turn(Thumb).Right, Width = Lane.Right - Turn(Thumb).Right });

    /// <summary>How far a point lies along the slider, beyond the start of the thumb.</summary>
    public int DistanceTo(Point point) => Style.HasFlag(TBS_VERT) ? point.Y - Thumb.Y : point.X - Thumb.X;

    /// <summary>What a press at a point asks for.</summary>
    public ScrollCommand CommandAt(Point point) =>
        DistanceTo(point) < 0 ? SB_PAGEUP : DistanceTo(point) < ThumbWidth ? SB_THUMBTRACK : SB_PAGEDOWN;

    /// <summary>The position nearest to where the thumb would be if it moved some pixels.</summary>
    public long PositionAfter(int pixels) =>
        State.Minimum + (long)Math.Round((double)(Turn(Thumb).X + pixels - Lane.X) * State.Span / Travel);

    private int LeftOf(long offset) => Lane.X + (int)(Travel * Math.Clamp(offset, 0, State.Span) / State.Span);

    private Rectangle Turn(Rectangle part) => Style.HasFlag(TBS_VERT) ? part.Transposed() : part;
}
