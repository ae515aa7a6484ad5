using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Themes;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls;

/// <summary>A progress bar. A marquee stands still, so that every picture of it is the same.</summary>
internal sealed class ProgressControl(Window window) : NativeControl(window)
{
    private const int MarqueesPerTrough = 4, DefaultMaximum = 100, DefaultStep = 10, Bar = 0, Trough = 1;

    private readonly ColorTable colors = new();
    private (int Minimum, int Maximum) range = (0, DefaultMaximum);
    private int position;
    private int step = DefaultStep;
    private ProgressState state = PBST_NORMAL;

    private long Span => (long)range.Maximum - range.Minimum;

    public override nint Process(WindowMessage message) => (ProgressMessage)message.Id switch
    {
        PBM_GETPOS => position,
        PBM_SETPOS => MoveTo(message.Index),
        PBM_DELTAPOS => MoveTo((long)position + message.Index),
        PBM_STEPIT => MoveTo((long)position + step > range.Maximum ? (long)position + step - Span : position + step),
        PBM_GETRANGE => DescribeRange(message),
        PBM_SETRANGE => SetRange((ushort)message.Point.X, (ushort)message.Point.Y),
        PBM_SETRANGE32 => SetRange(message.Index, message.Value),
        PBM_GETSTEP => step,
        PBM_SETSTEP => Exchange(ref step, message.Index),
        PBM_GETSTATE => (nint)state,
        PBM_SETSTATE => Changed((nint)Exchange(ref state, (ProgressState)message.Index)),
        PBM_GETBARCOLOR => colors[Bar],
        PBM_SETBARCOLOR => Changed(colors.Exchange(Bar, message.Value)),
        PBM_GETBKCOLOR => colors[Trough],
        PBM_SETBKCOLOR => Changed(colors.Exchange(Trough, message.Value)),
        PBM_SETMARQUEE => 1,
        _ => base.Process(message),
    };

    protected override void Paint(DeviceContext context, Rectangle client)
    {
        var trough = (HasStyle(PBS_VERTICAL) ? client.Transposed() : client).Inset(Metrics.Border);
        var share = Span > 0 ? ((double)position - range.Minimum) / Span : 0;
        var bar = HasStyle(PBS_MARQUEE)
            ? trough.Centered(trough.Width / MarqueesPerTrough, trough.Height)
            : trough with { Width = (int)Math.Round(trough.Width * share) };
        bar = HasStyle(PBS_VERTICAL) ? bar.Mirrored(client.Height).Transposed()
            : Window.IsMirrored ? bar.Mirrored(client.Width)
            : bar;
        Theme.ProgressTrough(context, client);
        context.Fill(bar, Theme.ProgressIn(state));
    }

    private static T Exchange<T>(ref T field, T value)
    {
        (var previous, field) = (field, value);
        return previous;
    }

    private nint MoveTo(long wanted) =>
        Changed(Exchange(ref position, (int)Math.Clamp(wanted, range.Minimum, Math.Max(range.Minimum, range.Maximum))));

    private nint SetRange(int minimum, int maximum)
    {
        (var previous, range) = (range, (minimum, maximum));
        MoveTo(position);
        return WindowMessage.Pack(previous.Minimum, previous.Maximum);
    }

    private nint DescribeRange(WindowMessage message)
    {
        Memory.WriteOptional(message.L, new Point(range.Minimum, range.Maximum));
        return message.W != 0 ? range.Minimum : range.Maximum;
    }
}
