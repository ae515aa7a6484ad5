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
    private const int GetCheck = 0xF0, SetCheck = 0xF1;
    private const int GlyphAtRight = 0x20, PushLike = 0x1000;
    private const int Clicked = 0;

    private CheckState state;

    private enum Kind
    {
        Push,
        DefaultPush,
        Radio = 4,
        Group = 7,
        OwnerDrawn = 11,
    }

    private Kind Shape => (Kind)((int)Window.Style & 0xF);

    private bool IsClickable => Shape is not (Kind.OwnerDrawn or Kind.Group);

    public override nint Process(WindowMessage message)
    {
        switch (message.Id)
        {
            case GetCheck:
                return (nint)state;
            case SetCheck:
                state = (CheckState)message.Index;
                return Changed();
            case WM.LeftButtonDown:
                Window.Thread.Input.SetFocus(Window);
                return 0;
            case WM.LeftButtonUp when IsClickable:
            case WM.KeyUp when IsClickable && (Keys)message.W == Keys.Space:
                Window.Thread.Input.SetCapture(null);
                Command(Clicked);
                return 0;
            default:
                return base.Process(message);
        }
    }

    protected override void Paint(DeviceContext context, Rectangle client)
    {
        var (text, back) = AskColors(context, WM.StaticColors);
        context.Fill(client, back);
        Window.PrintBackdrop(context, client);
        var mood = Window.IsEnabled ? Mood.Normal : Mood.Disabled;
        if (Shape == Kind.Group)
        {
            Theme.GroupBox(context, client.Inset(new Padding(0, Font.Height / 2, 0, 0)));
            var title =
                new Rectangle(Display.Scale(7), 0, Font.Measure(Window.Text, 0, default).Width + 4, Font.Height);
            context.Fill(title, back);
            context.DrawText(Window.Text, title, text, DT_CENTER | Mnemonics);
        }
        else if (Shape <= Kind.DefaultPush || HasStyle(PushLike))
        {
            var emphasis =
                state != CheckState.Unchecked ? Mood.Pressed : Shape == Kind.DefaultPush ? Mood.Focused : Mood;
            Theme.PushButton(context, client.Inset(1), Window.IsEnabled ? emphasis : mood);
            DrawLabel(context, client.Inset(3), text);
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
        var label = client.Inset(new Padding(side + Display.Scale(3), 0, 0, 0));
        if (HasStyle(GlyphAtRight))
        {
            (glyph, label) = (glyph.Mirrored(client.Width), label.Mirrored(client.Width));
        }

        if (Shape == Kind.Radio)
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
        // Two bits for each axis: one is the near side, the other the far, and both mean the middle.
        var (across, down) = (((int)Window.Style >> 8) & 3, ((int)Window.Style >> 10) & 3);
        var flags = DT_WORDBREAK | Mnemonics | Direction
            | (across == 3 ? DT_CENTER : across == 2 ? DT_RIGHT : 0);
        var slack = box.Height - Font.Measure(Window.Text, box.Width, flags).Height;
        var top = down == 1 ? 0 : down == 2 ? slack : slack / 2;
        context.DrawText(Window.Text, box.Inset(new Padding(0, top, 0, 0)), color, flags);
    }
}
