using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls;

/// <summary>A label. Windows Forms paints it itself unless its <c>FlatStyle</c> is <c>System</c>.</summary>
internal sealed class StaticControl(Window window) : NativeControl(window)
{
    private const int Centered = 1, RightAligned = 2, NoPrefix = 0x80, Sunken = 0x1000;

    public override nint Process(WindowMessage message)
    {
        if (message.Id == WM.NonClientCreate && HasStyle(Sunken))
        {
            Window.ExtendedStyle |= ExtendedStyles.StaticEdge;
        }

        return base.Process(message);
    }

    protected override void Paint(DeviceContext context, Rectangle client)
    {
        var (text, back) = AskColors(context, WM.StaticColors);
        var flags = DT_WORDBREAK | DT_EXPANDTABS | Direction
            | (HasStyle(NoPrefix) ? DT_NOPREFIX : Mnemonics)
            | (HasStyle(Centered) ? DT_CENTER : 0)
            | (HasStyle(RightAligned) ? DT_RIGHT : 0);
        context.Fill(client, back);
        context.DrawText(Window.Text, client, text, flags);
    }
}
