using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Themes;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls;

/// <summary>A progress bar. A marquee stands still, so that every picture of it is the same.</summary>
internal sealed class ProgressControl(Window window) : NativeControl(window)
{
    private const int SetPosition = 0x402, SetRange = 0x406, GetPosition = 0x408;
    private const int Marquee = 8;

    private int minimum;
    private int maximum = 100;
    private int position;

    public override nint Process(WindowMessage message)
    {
        switch (message.Id)
        {
            case SetPosition:
                (var previous, position) = (position, message.Index);
                return Changed(previous);
            case GetPosition:
                return position;
            case SetRange:
                (minimum, maximum) = (message.Index, message.Value);
                return Changed();
            default:
                return base.Process(message);
        }
    }

    protected override void Paint(DeviceContext context, Rectangle client)
    {
        var trough = client.Inset(1);
        var share = maximum > minimum
            ? Math.Clamp(((double)position - minimum) / ((double)maximum - minimum), 0, 1)
            : 0;
        var bar = HasStyle(Marquee)
            ? trough.Centered(trough.Width / 4, trough.Height)
            : trough with { Width = (int)Math.Round(trough.Width * share) };
        Theme.ProgressTrough(context, client);
        context.Fill(Window.IsMirrored ? bar.Mirrored(client.Width) : bar, Theme.Progress);
    }
}
