using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Desktop;
using LayoutWeaver.Forms.Themes;

namespace LayoutWeaver.Forms.Controls.Dates;

/// <summary>Where the parts of a date picker lie, and how they are drawn.</summary>
internal sealed record DatePickerLayout(DateEditor Editor, Rectangle Client, GdiFont Font, DatePickerStyles Style)
{
    private const int TextIndent = 2, CheckBoxGap = 4;

    public Rectangle Button =>
        Inner with { X = Inner.Right - Metrics.Current.ScrollBar, Width = Metrics.Current.ScrollBar };

    public Rectangle Upper => Button with { Height = Button.Height / 2 };

    public Rectangle CheckBox => Style.HasFlag(DTS_SHOWNONE)
        ? (Inner with { X = Inner.X + TextIndent, Width = Side }).Centered(Side, Side)
        : default;

    private static int Side => Metrics.Current.CheckBox;

    private Rectangle Inner => Client.Inset(Metrics.Edge);

    private Rectangle Label => Inner.Inset(
        TextIndent + (Style.HasFlag(DTS_SHOWNONE) ? Side + Display.Scale(CheckBoxGap) : 0), 0, Button.Width, 0);

    /// <summary>The editable field under a position or, between fields, the one before it.</summary>
    public int FieldAt(int x) => Editor.Fields.Index()
        .LastOrDefault(each => each.Item.IsEditable && BoundsOf(each.Index).X <= x).Index;

    public void Paint(DeviceContext context, Mood mood)
    {
        var (isEnabled, text) = (mood != Mood.Disabled, string.Concat(Editor.Texts));
        var plain = isEnabled ? Mood.Normal : Mood.Disabled;
        Theme.Field(context, Client, mood, isEnabled ? Palette.Window : Palette.Control);
        if (CheckBox.HasArea())
        {
            Theme.CheckBox(context, CheckBox, plain, Editor.IsChecked ? CheckState.Checked : CheckState.Unchecked);
        }

        if (Style.HasFlag(DTS_UPDOWN))
        {
            Theme.SpinButton(context, Upper, plain, ArrowDirection.Up);
            Theme.SpinButton(context, Upper with { Y = Upper.Bottom }, plain, ArrowDirection.Down);
        }
        else
        {
            Theme.DropArrow(context, Button, plain);
        }

        context.DrawText(
            text, Label, isEnabled && Editor.IsChecked ? Palette.WindowText : Palette.GrayText, GdiText.PlainLine);
        if (mood == Mood.Focused && Editor.Selected == DateEditor.CheckBox)
        {
            context.FocusRectangle(CheckBox.Inset(-Metrics.Border), Palette.WindowText);
        }
        else if (mood == Mood.Focused && Editor.Selected is { } selected)
        {
            context.Confine(Rectangle.Intersect(BoundsOf(selected), Label));
            context.Fill(Label, Palette.Highlight);
            context.DrawText(text, Label, Palette.HighlightText, GdiText.PlainLine);
        }
    }

    private Rectangle BoundsOf(int field)
    {
        var texts = Editor.Texts;
        var (left, right) =
            (Font.WidthOf(string.Concat(texts[..field])), Font.WidthOf(string.Concat(texts[..(field + 1)])));
        return Label.Centered(Label.Width, Font.Height) with { X = Label.X + left, Width = right - left };
    }
}
