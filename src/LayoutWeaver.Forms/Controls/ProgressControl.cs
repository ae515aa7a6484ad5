using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Themes;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls;

/// <summary>A progress bar. A marquee stands still, so that every picture of it is the same.</summary>
internal sealed class ProgressControl(Window window) : NativeControl(window)
{
    private const int MarqueesPerTrough = 4;

    private int minimum;
    private int maximum = 100;
    private int position;

    public override nint Process(WindowMessage message)
    {
        switch ((ProgressMessage)message.Id)
        {
            case PBM_SETPOS:
                (var previous, position) = (position, message.Index);
                return Changed(previous);
            case PBM_GETPOS:
                return position;
            case PBM_SETRANGE32:
                (minimum, maximum) = (message.Index, message.Value);
                return Changed();
            default:
                return base.Process(message);
        }
    }

    protected override void Paint(DeviceContext context, Rectangle client)
    {
        var trough = client.Inset(Metrics.Border);
        var share = maximum > minimum
            ? Math.Clamp(((double)position - minimum) / ((double)maximum - minimum), 0, 1)
            : 0;
        var bar = HasStyle(PBS_MARQUEE)
            ? trough.Centered(trough.Width / MarqueesPerTrough, trough.Height)
            : trough with { Width = (int)Math.Round(trough.Width * share) };
        Theme.ProgressTrough(context, client);
        context.Fill(Window.IsMirrored ? bar.Mirrored(client.Width) : bar, Theme.Progress);
    }
}
