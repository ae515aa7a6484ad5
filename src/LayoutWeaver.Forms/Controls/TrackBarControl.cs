using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Desktop;
using LayoutWeaver.Forms.Themes;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls;

/// <summary>A slider.</summary>
internal sealed class TrackBarControl(Window window) : NativeControl(window)
{
    private const int SideMargin = 8, TopMargin = 2, TopMarginWithTicks = 10, TrackHeight = 4, TickLength = 3;

    private static readonly Color TickColor = Palette.Rgb(0xC4C4C4);

    private int minimum;
    private int maximum = 100;
    private int position;
    private int tickFrequency = 1;

    public override nint Process(WindowMessage message)
    {
        switch ((TrackBarMessage)message.Id)
        {
            case TBM_GETPOS:
                return Math.Clamp(position, minimum, Math.Max(minimum, maximum));
            case TBM_SETPOS:
                position = message.Value;
                return Changed();
            case TBM_SETRANGEMIN:
                minimum = message.Value;
                return Changed();
            case TBM_SETRANGEMAX:
                maximum = message.Value;
                return Changed();
            case TBM_SETTICFREQ:
                tickFrequency = Math.Max(1, message.Index);
                return Changed();
            default:
                return base.Process(message);
        }
    }

    protected override void Paint(DeviceContext context, Rectangle client)
    {
        var (width, height) = (Theme.SliderThumbSize.Width, Theme.SliderThumbSize.Height);
        var (margin, tick) = (Display.Scale(SideMargin), Display.Scale(TickLength));
        var hasTicksBefore = HasStyle(TBS_TOP | TBS_BOTH);
        var top = Display.Scale(hasTicksBefore ? TopMarginWithTicks : TopMargin);
        var lane = Turn(client).Inset(new Padding(margin, 0, margin, 0)) with { Y = top, Height = height };
        var span = Math.Max(1, (long)maximum - minimum);
        context.Fill(client, AskColors(context, WM_CTLCOLORSTATIC).Back);
        Theme.SliderTrack(context, Turn(lane.Centered(lane.Width, Display.Scale(TrackHeight))));
        Theme.SliderThumb(context, Turn(lane with { X = LeftOf(position - (long)minimum), Width = width }), Mood);

        var step = Math.Max(tickFrequency, span / Math.Max(1, lane.Width));
        for (var value = 0L; value < span + step && !HasStyle(TBS_NOTICKS); value += step)
        {
            var mark = new Rectangle(LeftOf(value) + (width / 2), lane.Bottom + tick, 1, tick);
            context.Fill(HasStyle(TBS_TOP) ? default : Turn(mark), TickColor);
            context.Fill(hasTicksBefore ? Turn(mark with { Y = lane.Y - (2 * tick) }) : default, TickColor);
        }

        int LeftOf(long offset) => lane.X + (int)((lane.Width - width) * Math.Clamp(offset, 0, span) / span);
    }

    private Rectangle Turn(Rectangle part) => HasStyle(TBS_VERT) ? part.Transposed() : part;
}
