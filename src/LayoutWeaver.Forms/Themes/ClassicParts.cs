using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Desktop;

namespace LayoutWeaver.Forms.Themes;

/// <summary>DrawEdge and DrawFrameControl, which predate themes and lie behind much of <c>ControlPaint</c>.</summary>
internal static class ClassicParts
{
    private const int Caption = 1, Menu = 2, Scroll = 3;

    /// <summary>Draws a bevel, and returns what is left inside it.</summary>
    public static Rectangle Edge(DeviceContext context, Rectangle bounds, int edge, Border3DSide sides, bool isFlat)
    {
        const int RaisedOuter = 1, SunkenOuter = 2, RaisedInner = 4, SunkenInner = 8;
        ReadOnlySpan<int> rings = [edge & (RaisedOuter | SunkenOuter), edge & (RaisedInner | SunkenInner)];
        foreach (var ring in rings)
        {
            bounds = ring switch
            {
                0 => bounds,
                < RaisedInner when isFlat => Ring(context, bounds, sides, Palette.ControlDark, Palette.ControlDark),
                _ when isFlat => Ring(context, bounds, sides, Palette.Control, Palette.Control),
                RaisedOuter => Ring(context, bounds, sides, Palette.ControlLight, Palette.ControlDarkDark),
                SunkenOuter => Ring(context, bounds, sides, Palette.ControlDark, Color.White),
                RaisedInner => Ring(context, bounds, sides, Color.White, Palette.ControlDark),
                _ => Ring(context, bounds, sides, Palette.ControlDarkDark, Palette.ControlLight),
            };
        }

        if (sides.HasFlag(Border3DSide.Middle))
        {
            context.Fill(bounds, Palette.Control);
        }

        return bounds;
    }

    public static void FrameControl(DeviceContext context, Rectangle bounds, int kind, int state)
    {
        var (shape, flags) = (state & 0xFF, (ButtonState)state);
        var isChecked = flags.HasFlag(ButtonState.Checked);
        var mood = flags.HasFlag(ButtonState.Inactive) ? Mood.Disabled
            : flags.HasFlag(ButtonState.Pushed) ? Mood.Pressed
            : Mood.Normal;
        switch (kind, shape)
        {
            case (Caption, _):
                context.Fill(bounds, Palette.Control);
                CaptionGlyphs.Draw(context, bounds, (CaptionButton)shape, Color.Black);
                break;
            case (Menu, _):
                // Callers turn these two colours into others, so there must be no shades between them.
                context.Fill(bounds, Color.White);
                MenuGlyph(shape).Draw(context, bounds, Color.Black, isSmooth: false);
                break;
            case (Scroll, 8 or 16):
                Theme.SizeGrip(context, bounds);
                break;
            case (Scroll, _):
                Theme.SpinButton(context, bounds, mood, ArrowOf((ScrollButton)shape));
                break;
            case (_, 0 or 8):
                var mark = shape == 8 ? CheckState.Indeterminate : CheckState.Checked;
                Theme.CheckBox(context, bounds, mood, isChecked ? mark : CheckState.Unchecked);
                break;
            case (_, 1 or 2 or 4):
                Theme.RadioButton(context, bounds, mood, isChecked);
                break;
            default:
                Theme.PushButton(context, bounds, isChecked ? Mood.Pressed : mood);
                break;
        }
    }

    private static Glyph MenuGlyph(int shape) => shape switch
    {
        0 => Glyph.Triangle.Pointing(ArrowDirection.Right),
        1 => Glyph.BoldCheck,
        2 => new Glyph(0, new(0.5f, 0.28f), new(0.72f, 0.5f), new(0.5f, 0.72f), new(0.28f, 0.5f)),
        _ => Glyph.Triangle.Pointing(ArrowDirection.Left),
    };

    private static ArrowDirection ArrowOf(ScrollButton button) => button switch
    {
        ScrollButton.Up => ArrowDirection.Up,
        ScrollButton.Left => ArrowDirection.Left,
        ScrollButton.Right => ArrowDirection.Right,
        _ => ArrowDirection.Down,
    };

    private static Rectangle Ring(DeviceContext context, Rectangle bounds, Border3DSide sides, Color light, Color shade)
    {
        var widths = new Padding(
            Width(Border3DSide.Left), Width(Border3DSide.Top), Width(Border3DSide.Right), Width(Border3DSide.Bottom));
        context.Fill(bounds with { Width = widths.Left }, light);
        context.Fill(bounds with { Height = widths.Top }, light);
        context.Fill(bounds with { X = bounds.Right - 1, Width = widths.Right }, shade);
        context.Fill(bounds with { Y = bounds.Bottom - 1, Height = widths.Bottom }, shade);
        return bounds.Inset(widths);

        int Width(Border3DSide side) => sides.HasFlag(side) ? 1 : 0;
    }
}
