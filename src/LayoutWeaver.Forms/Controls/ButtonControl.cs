using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Themes;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls;

/// <summary>
/// A button, check box, radio button or group box. Windows Forms paints these itself unless their
/// <c>FlatStyle</c> is <c>System</c>.
/// </summary>
internal sealed class ButtonControl(Window window) : NativeControl(window)
{
    private const int TitleIndent = 7, TitlePadding = 4, LabelMargin = 3, GlyphGap = 3;

    private CheckState state;
    private bool isPushed;
    private nint image;

    private ButtonStyles Style => (ButtonStyles)Window.Style;

    private ButtonStyles Shape => Style & BS_TYPEMASK;

    private bool IsClickable => Shape is not (BS_OWNERDRAW or BS_GROUPBOX);

    public override nint Process(WindowMessage message)
    {
        switch ((ButtonMessage)message.Id)
        {
            case BM_GETCHECK:
                return (nint)state;
            case BM_SETCHECK:
                state = (CheckState)message.Index;
                return Changed();
            case BM_GETSTATE:
                return (nint)state | (nint)((isPushed ? BST_PUSHED : 0) | (Window.HasFocus ? BST_FOCUS : 0));
            case BM_SETSTATE:
                isPushed = message.W != 0;
                return Changed();
            case BM_GETIMAGE:
                return image;
            case BM_SETIMAGE:
                (var previous, image) = (image, message.L);
                return previous;
            case BM_CLICK:
                Window.Send(WM_LBUTTONDOWN, (nint)MK_LBUTTON);
                return Window.Send(WM_LBUTTONUP);
        }

        switch (message.Id)
        {
            case WM_LBUTTONDOWN:
                Window.Thread.Input.SetFocus(Window);
                return 0;
            case WM_LBUTTONUP when IsClickable:
            case WM_KEYUP when IsClickable && (Keys)message.W == Keys.Space:
                Window.Thread.Input.SetCapture(null);
                Command(BN_CLICKED);
                return 0;
            default:
                return base.Process(message);
        }
    }

    protected override void Paint(DeviceContext context, Rectangle client)
    {
        var (text, back) = AskColors(context, WM_CTLCOLORSTATIC);
        context.Fill(client, back);
        Window.PrintBackdrop(context, client);
        var mood = Window.IsEnabled ? Mood.Normal : Mood.Disabled;
        if (Shape == BS_GROUPBOX)
        {
            Theme.GroupBox(context, client.Inset(new Padding(0, Font.Height / 2, 0, 0)));
            var width = Font.Measure(Window.Text, 0, default).Width + TitlePadding;
            var title = new Rectangle(Display.Scale(TitleIndent), 0, width, Font.Height);
            context.Fill(title, back);
            context.DrawText(Window.Text, title, text, DT_CENTER | Mnemonics);
        }
        else if (Shape <= BS_DEFPUSHBUTTON || HasStyle(BS_PUSHLIKE))
        {
            var emphasis =
                isPushed || state != CheckState.Unchecked ? Mood.Pressed
                : Shape == BS_DEFPUSHBUTTON ? Mood.Focused
                : Mood;
            Theme.PushButton(context, client.Inset(Metrics.Border), Window.IsEnabled ? emphasis : mood);
            DrawLabel(context, client.Inset(LabelMargin), text);
        }
        else
        {
            PaintToggle(context, client, mood, text);
        }
    }

    private void PaintToggle(DeviceContext context, Rectangle client, Mood mood, Color text)
    {
        var side = Metrics.Current.CheckBox;
        var glyph = (client with { Width = side }).Centered(side, side);
        var label = client.Inset(new Padding(side + Display.Scale(GlyphGap), 0, 0, 0));
        if (HasStyle(BS_RIGHTBUTTON))
        {
            (glyph, label) = (glyph.Mirrored(client.Width), label.Mirrored(client.Width));
        }

        if (Shape == BS_RADIOBUTTON)
        {
            Theme.RadioButton(context, glyph, mood, state == CheckState.Checked);
        }
        else
        {
            Theme.CheckBox(context, glyph, mood, state);
        }

        DrawLabel(context, label, text);
    }

    private void DrawLabel(DeviceContext context, Rectangle box, Color color)
    {
        var (across, down) = (Style & BS_CENTER, Style & BS_VCENTER);
        var flags = DT_WORDBREAK | Mnemonics | Direction
            | (across == BS_CENTER ? DT_CENTER : across == BS_RIGHT ? DT_RIGHT : 0);
        var slack = box.Height - Font.Measure(Window.Text, box.Width, flags).Height;
        var top = down == BS_TOP ? 0 : down == BS_BOTTOM ? slack : slack / 2;
        context.DrawText(Window.Text, box.Inset(new Padding(0, top, 0, 0)), color, flags);
    }
}
