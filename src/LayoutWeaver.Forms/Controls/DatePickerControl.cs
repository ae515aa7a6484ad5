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
    private const int TextIndent = 2, CheckBoxGap = 4;

    private DateTime value = DateTime.Now;
    private bool isChecked = true;
    private string format = "";

    private string Text => value.ToString(
        format.Length > 1 ? format
            : format.Length == 1 ? "%" + format
            : HasStyle(DTS_TIMEFORMAT & ~DTS_UPDOWN) ? "T"
            : HasStyle(DTS_LONGDATEFORMAT) ? "D"
            : "d",
        CultureInfo.CurrentCulture);

    private bool IsSpinner => HasStyle(DTS_UPDOWN);

    public override nint Process(WindowMessage message)
    {
        switch ((DatePickerMessage)message.Id)
        {
            case DTM_GETSYSTEMTIME:
                message.Data<SystemTime>() = value;
                return (nint)(isChecked ? GDT_VALID : GDT_NONE);
            case DTM_SETSYSTEMTIME:
                isChecked = (DateValidity)message.W == GDT_VALID;
                value = isChecked ? message.Data<SystemTime>() : value;
                return Changed(1);
            case DTM_SETFORMATW:
                format = message.Text;
                return Changed(1);
        }

        switch (message.Id)
        {
            case WM_GETTEXT or WM_GETTEXTLENGTH:
                Window.Text = Text;
                return base.Process(message);
            case WM_NCCALCSIZE:
                return 0;
            default:
                return base.Process(message);
        }
    }

    protected override void Paint(DeviceContext context, Rectangle client)
    {
        Theme.Field(context, client, Mood, Window.IsEnabled ? Color.White : Palette.Control);
        var inner = client.Inset(Metrics.Edge);
        var button = inner with { X = inner.Right - Metrics.Current.ScrollBar, Width = Metrics.Current.ScrollBar };
        var label = Rectangle.FromLTRB(inner.X + TextIndent, inner.Y, button.X, inner.Bottom);
        var plain = Window.IsEnabled ? Mood.Normal : Mood.Disabled;
        if (HasStyle(DTS_SHOWNONE))
        {
            var side = Metrics.Current.CheckBox;
            var state = isChecked ? CheckState.Checked : CheckState.Unchecked;
            Theme.CheckBox(context, (label with { Width = side }).Centered(side, side), plain, state);
            label = label.Inset(new Padding(side + Display.Scale(CheckBoxGap), 0, 0, 0));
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
