using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Desktop;
using LayoutWeaver.Forms.Themes;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls;

/// <summary>A slider.</summary>
internal sealed class TrackBarControl(Window window) : NativeControl(window)
{
    private const int GetPosition = 0x400, SetPosition = 0x405, SetMinimum = 0x407, SetMaximum = 0x408;
    private const int SetTickFrequency = 0x414;
    private const int Vertical = 2, TicksBefore = 4, TicksOnBothSides = 8, NoTicks = 0x10;

    private int minimum;
    private int maximum = 100;
    private int position;
    private int tickFrequency = 1;

    public override nint Process(WindowMessage message)
    {
        switch (message.Id)
        {
            case GetPosition:
                return Math.Clamp(position, minimum, Math.Max(minimum, maximum));
            case SetPosition:
                position = message.Value;
                return Changed();
            case SetMinimum:
                minimum = message.Value;
                return Changed();
            case SetMaximum:
                maximum = message.Value;
                return Changed();
            case SetTickFrequency:
                tickFrequency = Math.Max(1, message.Index);
                return Changed();
            default:
                return base.Process(message);
        }
    }

    protected override void Paint(DeviceContext context, Rectangle client)
    {
        var (width, height, tick) = (Display.Scale(11), Display.Scale(19), Display.Scale(3));
        var hasTicksBefore = HasStyle(TicksBefore | TicksOnBothSides);
        var lane = Turn(client).Inset(new Padding(Display.Scale(8), 0, Display.Scale(8), 0))
            with
        { Y = Display.Scale(hasTicksBefore ? 10 : 2), Height = height };
        var span = Math.Max(1, (long)maximum - minimum);
        context.Fill(client, AskColors(context, WM.StaticColors).Back);
        Theme.SliderTrack(context, Turn(lane.Centered(lane.Width, Display.Scale(4))));
        Theme.SliderThumb(context, Turn(lane with { X = LeftOf(position - (long)minimum), Width = width }), Mood);

        var step = Math.Max(tickFrequency, span / Math.Max(1, lane.Width));
        for (var value = 0L; value < span + step && !HasStyle(NoTicks); value += step)
        {
            var mark = new Rectangle(LeftOf(value) + (width / 2), lane.Bottom + tick, 1, tick);
            context.Fill(HasStyle(TicksBefore) ? default : Turn(mark), Palette.Rgb(0xC4C4C4));
            context.Fill(hasTicksBefore ? Turn(mark with { Y = lane.Y - (2 * tick) }) : default, Palette.Rgb(0xC4C4C4));
        }

        int LeftOf(long offset) => lane.X + (int)((lane.Width - width) * Math.Clamp(offset, 0, span) / span);
    }

    private Rectangle Turn(Rectangle part) => HasStyle(Vertical) ? part.Transposed() : part;
}
