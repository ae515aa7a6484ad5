using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Desktop;
using static LayoutWeaver.Forms.Desktop.Palette;

namespace LayoutWeaver.Forms.Themes;

/// <summary>The flat look of Windows 10, for the parts that both Windows Forms and the likenesses draw.</summary>
internal static class Theme
{
    private const int GripDot = 2, GripStep = 3;

    public static Color FieldBorder => Shade(0x7A7A7A, 0x9B9B9B);

    public static Color PaneBorder => Shade(0xD9D9D9, 0x505050);

    public static Color DisabledText => Rgb(0x838383);

    public static Color Progress => Rgb(0x06B025);

    public static Color Faded => Shade(0xCCCCCC, 0x4A4A4A);

    public static Color Tick => Shade(0xC4C4C4, 0x6E6E6E);

    public static Color TipText => Shade(0x575757, 0xFFFFFF);

    public static Color TipBack => Shade(0xFFFFFF, 0x2B2B2B);

    public static Color TipBorder => Rgb(0x767676);

    private static Color Face => Shade(0xE1E1E1, 0x333333);

    private static Color HotFace => Shade(0xE5F1FB, 0x454545);

    private static Color PressedFace => Shade(0xCCE4F7, 0x666666);

    /// <summary>The thumb of a slider that lies flat.</summary>
    public static Size SliderThumbSize => new(Display.Scale(11), Display.Scale(19));

    public static int ProgressChunkWidth => Display.Scale(6);

    public static Color ProgressIn(ProgressState state) =>
        state switch { PBST_ERROR => Rgb(0xDA2626), PBST_PAUSED => Rgb(0xDACB26), _ => Progress };

    /// <summary>The pale patch behind a selected day.</summary>
    public static void Selection(DeviceContext context, Rectangle bounds, bool isActive) =>
        context.Fill(bounds, isActive ? Shade(0xCCE8FF, 0x2864B4) : Shade(0xD9D9D9, 0x555555));

    public static void PushButton(DeviceContext context, Rectangle bounds, Mood mood)
    {
        var (fill, border) = mood switch
        {
            Mood.Normal => (Face, Shade(0xADADAD, 0x9B9B9B)),
            Mood.Hot => (HotFace, Highlight),
            Mood.Pressed => (PressedFace, Rgb(0x005499)),
            Mood.Disabled => (Faded, Shade(0xBFBFBF, 0x555555)),
            _ => (Face, Highlight),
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
        context.Outline(bounds.Inset(new Padding(0, 1, 0, 1)), Shade(0xDCDCDC, 0x505050));

    /// <summary>The box around something that can be typed in or picked from.</summary>
    public static void Field(DeviceContext context, Rectangle bounds, Mood mood, Color fill) =>
        context.Box(bounds, fill, mood switch
        {
            Mood.Normal => FieldBorder,
            Mood.Hot => Shade(0x171717, 0xE0E0E0),
            Mood.Disabled => Faded,
            _ => Highlight,
        });

    public static void DropArrow(DeviceContext context, Rectangle bounds, Mood mood) =>
        Glyph.Chevron.Draw(context, bounds, mood == Mood.Disabled ? Rgb(0xA0A0A0) : Shade(0x404040, 0xDEDEDE));

    public static void SpinButton(DeviceContext context, Rectangle bounds, Mood mood, ArrowDirection direction)
    {
        var isIdle = mood is Mood.Normal or Mood.Disabled;
        context.Box(bounds, isIdle ? Palette.Control : HotFace, isIdle ? Shade(0xD2D2D2, 0x555555) : Highlight);
        var ink = mood == Mood.Disabled ? Faded : Shade(0x202020, 0xE0E0E0);
        Glyph.Triangle.Pointing(direction).Draw(context, bounds, ink);
    }

    public static void ScrollArrow(DeviceContext context, Rectangle bounds, Mood mood, ArrowDirection direction)
    {
        ScrollTrack(context, bounds);
        context.Fill(mood is Mood.Hot or Mood.Pressed ? bounds : default, Shade(0xDADADA, 0x373737));
        var ink = mood == Mood.Disabled ? Shade(0xBFBFBF, 0x404040) : Shade(0x606060, 0x999999);
        Glyph.BoldChevron.Pointing(direction).Draw(context, bounds, ink);
    }

    public static void ScrollTrack(DeviceContext context, Rectangle bounds) =>
        context.Fill(bounds, Shade(0xF0F0F0, 0x171717));

    public static void ScrollThumb(DeviceContext context, Rectangle bounds) =>
        context.Fill(bounds, Shade(0xCDCDCD, 0x4D4D4D));

    public static void ProgressTrough(DeviceContext context, Rectangle bounds) =>
        context.Box(bounds, Shade(0xE6E6E6, 0x333333), Shade(0xBCBCBC, 0x646464));

    public static void SliderTrack(DeviceContext context, Rectangle bounds) =>
        context.Box(bounds, Shade(0xE7EAEA, 0x4D4D4D), Shade(0xD6D6D6, 0x646464));

    public static void SliderThumb(DeviceContext context, Rectangle bounds, Mood mood) =>
        context.Fill(bounds, mood == Mood.Disabled ? Faded : Highlight);

    public static void Tab(DeviceContext context, Rectangle bounds, bool isSelected) =>
        context.Box(bounds, isSelected ? Palette.Window : Palette.Control, PaneBorder);

    public static void ColumnHeader(DeviceContext context, Rectangle bounds, Mood mood)
    {
        context.Fill(bounds, mood switch
        {
            Mood.Hot => Shade(0xD9EBF9, 0x434343),
            Mood.Pressed => Shade(0xBCDCF4, 0x838383),
            _ => Shade(0xFFFFFF, 0x191919),
        });
        context.Fill(bounds with { X = bounds.Right - 1, Width = 1 }, Shade(0xE5E5E5, 0x636363));
    }

    public static void ToolButton(DeviceContext context, Rectangle bounds, Mood mood)
    {
        if (mood is not (Mood.Normal or Mood.Disabled))
        {
            var fill = mood == Mood.Hot ? Shade(0xE5F3FF, 0x4D4D4D) : Shade(0xCCE8FF, 0x626262);
            context.Box(bounds, fill, Shade(0x99D1FF, 0x777777));
        }
    }

    public static void StatusBar(DeviceContext context, Rectangle bounds)
    {
        context.Fill(bounds, Palette.Control);
        context.Fill(bounds with { Height = 1 }, Shade(0xD7D7D7, 0x404040));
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
        Mood.Hot => (Palette.Window, Highlight),
        Mood.Pressed => (PressedFace, Rgb(0x005499)),
        Mood.Disabled => (Palette.Window, Faded),
        _ => (Palette.Window, Shade(0x333333, 0xCFCFCF)),
    };
}
