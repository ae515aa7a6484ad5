namespace LayoutWeaver.Forms.Desktop;

/// <summary>
/// The system colours of Windows 10. Away from Windows, .NET gives <see cref="SystemColors"/> the beige and blue of
/// Windows XP, from a table in the shared framework that cannot be woven. Its dark colours are the same everywhere.
/// </summary>
internal static class Palette
{
#pragma warning disable SYSLIB5002 // The switch that Application.SetColorMode sets.
    public static bool IsDark => SystemColors.UseAlternativeColorSet;
#pragma warning restore SYSLIB5002

    public static Color Control => Resolve(SystemColors.Control);

    public static Color ControlText => Resolve(SystemColors.ControlText);

    public static Color ControlDark => Resolve(SystemColors.ControlDark);

    public static Color ControlDarkDark => Resolve(SystemColors.ControlDarkDark);

    public static Color ControlLight => Resolve(SystemColors.ControlLight);

    public static Color ControlLightLight => Resolve(SystemColors.ControlLightLight);

    public static Color GrayText => Resolve(SystemColors.GrayText);

    public static Color Highlight => Resolve(SystemColors.Highlight);

    public static Color HighlightText => Color.White;

    public static Color Link => Shade(0x0066CC, 0x60B0FF);

    public static Color Window => Resolve(SystemColors.Window);

    public static Color WindowText => Resolve(SystemColors.WindowText);

    public static Color WindowFrame => Resolve(SystemColors.WindowFrame);

    public static Color Workspace => Resolve(SystemColors.AppWorkspace);

    /// <summary>The title bar and frame of a form.</summary>
    public static Color Caption => Shade(0xFFFFFF, 0x000000);

    public static Color Rgb(int value) => Color.FromArgb(unchecked((int)0xFF00_0000) | value);

    /// <summary>One colour in the light mode, and another in the dark.</summary>
    public static Color Shade(int light, int dark) => Rgb(IsDark ? dark : light);

    public static Color FromIndex(SystemColorIndex index) =>
        Resolve(ColorTranslator.FromOle(int.MinValue | (int)index));

    /// <summary>Gives a system colour its Windows 10 value. Any other colour is returned as it is.</summary>
    public static Color Resolve(Color color) => color.ToKnownColor() switch
    {
        _ when IsDark => color,
        KnownColor.ActiveBorder => Rgb(0xB4B4B4),
        KnownColor.ActiveCaption => Rgb(0x99B4D1),
        KnownColor.ActiveCaptionText or KnownColor.InactiveCaptionText or KnownColor.Desktop => Color.Black,
        KnownColor.AppWorkspace => Rgb(0xABABAB),
        KnownColor.Control or KnownColor.Menu => Rgb(0xF0F0F0),
        KnownColor.ControlDark => Rgb(0xA0A0A0),
        KnownColor.ControlDarkDark => Rgb(0x696969),
        KnownColor.ControlLight => Rgb(0xE3E3E3),
        KnownColor.GrayText => Rgb(0x6D6D6D),
        KnownColor.Highlight or KnownColor.MenuHighlight => Rgb(0x0078D7),
        KnownColor.HotTrack => Rgb(0x0066CC),
        KnownColor.InactiveBorder => Rgb(0xF4F7FC),
        KnownColor.InactiveCaption => Rgb(0xBFCDDB),
        KnownColor.ScrollBar => Rgb(0xC8C8C8),
        KnownColor.WindowFrame => Rgb(0x646464),
        _ => color,
    };
}
