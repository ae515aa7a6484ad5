using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Desktop;

namespace LayoutWeaver.Forms.Themes;

/// <summary>DrawEdge and DrawFrameControl, which predate themes and lie behind much of <c>ControlPaint</c>.</summary>
internal static class ClassicParts
{
    private const FrameControlStates ShapeMask = (FrameControlStates)0xFF;

    /// <summary>Draws a bevel, and returns what is left inside it.</summary>
    public static Rectangle Edge(DeviceContext context, Rectangle bounds, Bevels edge, BorderFlags sides)
    {
        var isFlat = (sides & (BF_FLAT | BF_MONO)) != 0;
        ReadOnlySpan<Bevels> rings =
            [edge & (BDR_RAISEDOUTER | BDR_SUNKENOUTER), edge & (BDR_RAISEDINNER | BDR_SUNKENINNER)];
        foreach (var ring in rings)
        {
            bounds = ring switch
            {
                0 => bounds,
                < BDR_RAISEDINNER when isFlat =>
                    Ring(context, bounds, sides, Palette.ControlDark, Palette.ControlDark),
                _ when isFlat => Ring(context, bounds, sides, Palette.Control, Palette.Control),
                BDR_RAISEDOUTER => Ring(context, bounds, sides, Palette.ControlLight, Palette.ControlDarkDark),
                BDR_SUNKENOUTER => Ring(context, bounds, sides, Palette.ControlDark, Palette.ControlLightLight),
                BDR_RAISEDINNER => Ring(context, bounds, sides, Palette.ControlLightLight, Palette.ControlDark),
                _ => Ring(context, bounds, sides, Palette.ControlDarkDark, Palette.ControlLight),
            };
        }

        if (sides.HasFlag(BF_MIDDLE))
        {
            context.Fill(bounds, Palette.Control);
        }

        return bounds;
    }

    public static void FrameControl(
        DeviceContext context, Rectangle bounds, FrameControlKind kind, FrameControlStates state)
    {
        var shape = state & ShapeMask;
        var isChecked = state.HasFlag(DFCS_CHECKED);
        var mood = state.HasFlag(DFCS_INACTIVE) ? Mood.Disabled
            : state.HasFlag(DFCS_PUSHED) ? Mood.Pressed
            : Mood.Normal;
        switch (kind, shape)
        {
            case (DFC_CAPTION, _):
                context.Fill(bounds, Palette.Control);
                CaptionGlyphs.Draw(context, bounds, (CaptionButton)shape, Color.Black);
                break;
            case (DFC_MENU, _):
                // Callers turn these two colours into others, so there must be no shades between them.
                context.Fill(bounds, Color.White);
                MenuGlyph(shape).Draw(context, bounds, Color.Black, isSmooth: false);
                break;
            case (DFC_SCROLL, DFCS_SCROLLSIZEGRIP or DFCS_SCROLLSIZEGRIPRIGHT):
                Theme.SizeGrip(context, bounds);
                break;
            case (DFC_SCROLL, _):
                Theme.SpinButton(context, bounds, mood, ArrowOf((ScrollButton)shape));
                break;
            case (_, DFCS_BUTTONCHECK or DFCS_BUTTON3STATE):
                var mark = shape == DFCS_BUTTON3STATE ? CheckState.Indeterminate : CheckState.Checked;
                Theme.CheckBox(context, bounds, mood, isChecked ? mark : CheckState.Unchecked);
                break;
            case (_, DFCS_BUTTONRADIOIMAGE or DFCS_BUTTONRADIOMASK or DFCS_BUTTONRADIO):
                Theme.RadioButton(context, bounds, mood, isChecked);
                break;
            default:
                Theme.PushButton(context, bounds, isChecked ? Mood.Pressed : mood);
                break;
        }
    }

    private static Glyph MenuGlyph(FrameControlStates shape) => shape switch
    {
        DFCS_MENUARROW => Glyph.Triangle.Pointing(ArrowDirection.Right),
        DFCS_MENUCHECK => Glyph.BoldCheck,
        DFCS_MENUBULLET => new Glyph(0, new(0.5f, 0.28f), new(0.72f, 0.5f), new(0.5f, 0.72f), new(0.28f, 0.5f)),
        _ => Glyph.Triangle.Pointing(ArrowDirection.Left),
    };

    private static ArrowDirection ArrowOf(ScrollButton button) => button switch
    {
        ScrollButton.Up => ArrowDirection.Up,
        ScrollButton.Left => ArrowDirection.Left,
        ScrollButton.Right => ArrowDirection.Right,
        _ => ArrowDirection.Down,
    };

    private static Rectangle Ring(DeviceContext context, Rectangle bounds, BorderFlags sides, Color light, Color shade)
    {
        var widths = new Padding(Width(BF_LEFT), Width(BF_TOP), Width(BF_RIGHT), Width(BF_BOTTOM));
        context.Fill(bounds with { Width = widths.Left }, light);
        context.Fill(bounds with { Height = widths.Top }, light);
        context.Fill(bounds with { X = bounds.Right - 1, Width = widths.Right }, shade);
        context.Fill(bounds with { Y = bounds.Bottom - 1, Height = widths.Bottom }, shade);
        return bounds.Inset(widths);

        int Width(BorderFlags side) => sides.HasFlag(side) ? 1 : 0;
    }
}
