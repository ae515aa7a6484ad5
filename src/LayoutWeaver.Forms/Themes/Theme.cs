using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Desktop;
using static LayoutWeaver.Forms.Desktop.Palette;

namespace LayoutWeaver.Forms.Themes;

/// <summary>The flat look of Windows 10, for the parts that both Windows Forms and the likenesses draw.</summary>
internal static class Theme
{
    private const int GripDot = 2, GripStep = 3;

    public static readonly Color FieldBorder = Rgb(0x7A7A7A);
    public static readonly Color PaneBorder = Rgb(0xD9D9D9);
    public static readonly Color DisabledText = Rgb(0x838383);
    public static readonly Color Progress = Rgb(0x06B025);
    private static readonly Color Faded = Rgb(0xCCCCCC);

    /// <summary>The thumb of a slider that lies flat.</summary>
    public static Size SliderThumbSize => new(Display.Scale(11), Display.Scale(19));

    public static int ProgressChunkWidth => Display.Scale(6);

    public static void PushButton(DeviceContext context, Rectangle bounds, Mood mood)
    {
        var (fill, border) = mood switch
        {
            Mood.Normal => (Rgb(0xE1E1E1), Rgb(0xADADAD)),
            Mood.Hot => (Rgb(0xE5F1FB), Highlight),
            Mood.Pressed => (Rgb(0xCCE4F7), Rgb(0x005499)),
            Mood.Disabled => (Faded, Rgb(0xBFBFBF)),
            _ => (Rgb(0xE1E1E1), Highlight),
        };
        context.Box(bounds, fill, border, (mood >= Mood.Focused ? 2 : 1) * Display.Hairline);
    }

    public static void CheckBox(DeviceContext context, Rectangle bounds, Mood mood, CheckState state)
    {
        var (fill, ink) = ToggleColors(mood);
        context.Box(bounds, fill, ink, Display.Hairline);
        if (state == CheckState.Checked)
        {
            Glyph.Check.Draw(context, bounds, ink);
        }
        else if (state == CheckState.Indeterminate)
        {
            context.Fill(bounds.Inset(bounds.Width / 4), ink);
        }
    }

    public static void RadioButton(DeviceContext context, Rectangle bounds, Mood mood, bool isChecked)
    {
        var (fill, ink) = ToggleColors(mood);
        context.Ellipse(bounds, fill);
        context.Ellipse(bounds, ink, Display.Hairline);
        if (isChecked)
        {
            context.Ellipse(bounds.Inset(bounds.Width / 4), ink);
        }
    }

    public static void GroupBox(DeviceContext context, Rectangle bounds) =>
        context.Outline(bounds.Inset(new Padding(0, 1, 0, 1)), Rgb(0xDCDCDC));

    /// <summary>The box around something that can be typed in or picked from.</summary>
    public static void Field(DeviceContext context, Rectangle bounds, Mood mood, Color fill) =>
        context.Box(bounds, fill, mood switch
        {
            Mood.Normal => FieldBorder,
            Mood.Hot => Rgb(0x171717),
            Mood.Disabled => Faded,
            _ => Highlight,
        });

    public static void DropArrow(DeviceContext context, Rectangle bounds, Mood mood) =>
        Glyph.Chevron.Draw(context, bounds, mood == Mood.Disabled ? Rgb(0xA0A0A0) : Rgb(0x404040));

    public static void SpinButton(DeviceContext context, Rectangle bounds, Mood mood, ArrowDirection direction)
    {
        var isIdle = mood is Mood.Normal or Mood.Disabled;
        context.Box(bounds, isIdle ? Palette.Control : Rgb(0xE5F1FB), isIdle ? Rgb(0xD2D2D2) : Highlight);
        Glyph.Triangle.Pointing(direction).Draw(context, bounds, mood == Mood.Disabled ? Faded : Rgb(0x202020));
    }

    public static void ScrollArrow(DeviceContext context, Rectangle bounds, Mood mood, ArrowDirection direction)
    {
        context.Fill(bounds, mood is Mood.Hot or Mood.Pressed ? Rgb(0xDADADA) : Palette.Control);
        Glyph.BoldChevron.Pointing(direction).Draw(context, bounds, Rgb(mood == Mood.Disabled ? 0xBFBFBF : 0x606060));
    }

    public static void ScrollThumb(DeviceContext context, Rectangle bounds) => context.Fill(bounds, Rgb(0xCDCDCD));

    public static void ProgressTrough(DeviceContext context, Rectangle bounds) =>
        context.Box(bounds, Rgb(0xE6E6E6), Rgb(0xBCBCBC));

    public static void SliderTrack(DeviceContext context, Rectangle bounds) =>
        context.Box(bounds, Rgb(0xE7EAEA), Rgb(0xD6D6D6));

    public static void SliderThumb(DeviceContext context, Rectangle bounds, Mood mood) =>
        context.Fill(bounds, mood == Mood.Disabled ? Faded : Highlight);

    public static void Tab(DeviceContext context, Rectangle bounds, bool isSelected) =>
        context.Box(bounds, isSelected ? Color.White : Palette.Control, PaneBorder);

    public static void ColumnHeader(DeviceContext context, Rectangle bounds, Mood mood)
    {
        context.Fill(
            bounds, mood switch { Mood.Hot => Rgb(0xD9EBF9), Mood.Pressed => Rgb(0xBCDCF4), _ => Color.White });
        context.Fill(bounds with { X = bounds.Right - 1, Width = 1 }, Rgb(0xE5E5E5));
    }

    public static void ToolButton(DeviceContext context, Rectangle bounds, Mood mood)
    {
        if (mood is not (Mood.Normal or Mood.Disabled))
        {
            context.Box(bounds, Rgb(mood == Mood.Hot ? 0xE5F3FF : 0xCCE8FF), Rgb(0x99D1FF));
        }
    }

    public static void StatusBar(DeviceContext context, Rectangle bounds)
    {
        context.Fill(bounds, Palette.Control);
        context.Fill(bounds with { Height = 1 }, Rgb(0xD7D7D7));
    }

    /// <summary>The triangle of dots in the corner of a window that can be resized.</summary>
    public static void SizeGrip(DeviceContext context, Rectangle bounds)
    {
        var (dot, step) = (Display.Scale(GripDot), Display.Scale(GripStep));
        for (var row = 0; row < 3; row++)
        {
            for (var column = 0; column < 3 - row; column++)
            {
                var corner =
                    new Point(bounds.Right - ((column + 1) * step) - 1, bounds.Bottom - ((row + 1) * step) - 1);
                context.Fill(new Rectangle(corner, new Size(dot, dot)), Rgb(0xBFBFBF));
            }
        }
    }

    private static (Color Fill, Color Ink) ToggleColors(Mood mood) => mood switch
    {
        Mood.Hot => (Color.White, Highlight),
        Mood.Pressed => (Rgb(0xCCE4F7), Rgb(0x005499)),
        Mood.Disabled => (Color.White, Faded),
        _ => (Color.White, Rgb(0x333333)),
    };
}
