using System.Globalization;
using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Desktop;
using LayoutWeaver.Forms.Themes;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls;

/// <summary>A date and time picker, closed.</summary>
internal sealed class DatePickerControl(Window window) : NativeControl(window)
{
    private const int GetTime = 0x1001, SetTime = 0x1002, SetFormat = 0x1032;
    private const int UpDown = 1, HasCheckBox = 2, LongDate = 4, TimeOnly = 8;

    private DateTime value = DateTime.Now;
    private bool isChecked = true;
    private string format = "";

    private string Text => value.ToString(
        format.Length > 1 ? format
            : format.Length == 1 ? "%" + format
            : HasStyle(TimeOnly) ? "T"
            : HasStyle(LongDate) ? "D"
            : "d",
        CultureInfo.CurrentCulture);

    private bool IsSpinner => HasStyle(UpDown);

    public override nint Process(WindowMessage message)
    {
        switch (message.Id)
        {
            case GetTime:
                message.Data<SystemTime>() = value;
                return WindowMessage.Flag(!isChecked);
            case SetTime:
                isChecked = message.W == 0;
                value = isChecked ? message.Data<SystemTime>() : value;
                return Changed(1);
            case SetFormat:
                format = message.Text;
                return Changed(1);
            case WM.GetText or WM.GetTextLength:
                Window.Text = Text;
                return base.Process(message);
            case WM.NonClientCalculateSize:
                return 0;
            default:
                return base.Process(message);
        }
    }

    protected override void Paint(DeviceContext context, Rectangle client)
    {
        Theme.Field(context, client, Mood, Window.IsEnabled ? Color.White : Palette.Control);
        var inner = client.Inset(2);
        var button = inner with { X = inner.Right - Metrics.Current.ScrollBar, Width = Metrics.Current.ScrollBar };
        var label = Rectangle.FromLTRB(inner.X + 2, inner.Y, button.X, inner.Bottom);
        var plain = Window.IsEnabled ? Mood.Normal : Mood.Disabled;
        if (HasStyle(HasCheckBox))
        {
            var side = Metrics.Current.CheckBox;
            var state = isChecked ? CheckState.Checked : CheckState.Unchecked;
            Theme.CheckBox(context, (label with { Width = side }).Centered(side, side), plain, state);
            label = label.Inset(new Padding(side + Display.Scale(4), 0, 0, 0));
        }

        if (IsSpinner)
        {
            var half = button with { Height = button.Height / 2 };
            Theme.SpinButton(context, half, plain, ArrowDirection.Up);
            Theme.SpinButton(context, half with { Y = half.Bottom }, plain, ArrowDirection.Down);
        }
        else
        {
            Theme.DropArrow(context, button, plain);
        }

        context.DrawText(
            Text, label, Window.IsEnabled && isChecked ? Color.Black : Palette.GrayText, GdiText.PlainLine);
    }
}
