using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls;

/// <summary>A label. Windows Forms paints it itself unless its <c>FlatStyle</c> is <c>System</c>.</summary>
internal sealed class StaticControl(Window window) : NativeControl(window)
{
    public override nint Process(WindowMessage message)
    {
        if (message.Id == WM_NCCREATE && HasStyle(SS_SUNKEN))
        {
            Window.ExtendedStyle |= WS_EX_STATICEDGE;
        }

        return base.Process(message);
    }

    protected override void Paint(DeviceContext context, Rectangle client)
    {
        var (text, back) = AskColors(context, WM_CTLCOLORSTATIC);
        var flags = DT_WORDBREAK | DT_EXPANDTABS | Direction
            | (HasStyle(SS_NOPREFIX) ? DT_NOPREFIX : Mnemonics)
            | (HasStyle(SS_CENTER) ? DT_CENTER : 0)
            | (HasStyle(SS_RIGHT) ? DT_RIGHT : 0);
        context.Fill(client, back);
        context.DrawText(Window.Text, client, text, flags);
    }
}
