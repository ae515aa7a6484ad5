namespace LayoutWeaver.Forms.Desktop;

/// <summary>
/// The system colours of Windows 10. Away from Windows, .NET gives <see cref="SystemColors"/> the beige and blue of
/// Windows XP, from a table in the shared framework that cannot be woven.
/// </summary>
internal static class Palette
{
    public static readonly Color Control = Rgb(0xF0F0F0);
    public static readonly Color ControlDark = Rgb(0xA0A0A0);
    public static readonly Color ControlDarkDark = Rgb(0x696969);
    public static readonly Color ControlLight = Rgb(0xE3E3E3);
    public static readonly Color GrayText = Rgb(0x6D6D6D);
    public static readonly Color Highlight = Rgb(0x0078D7);
    public static readonly Color WindowFrame = Rgb(0x646464);
    public static readonly Color Workspace = Rgb(0xABABAB);

    public static Color Rgb(int value) => Color.FromArgb(unchecked((int)0xFF00_0000) | value);

    public static Color FromIndex(SystemColorIndex index) =>
        Resolve(ColorTranslator.FromOle(int.MinValue | (int)index));

    /// <summary>Gives a system colour its Windows 10 value. Any other colour is returned as it is.</summary>
    public static Color Resolve(Color color) => color.ToKnownColor() switch
    {
        KnownColor.ActiveBorder => Rgb(0xB4B4B4),
        KnownColor.ActiveCaption => Rgb(0x99B4D1),
        KnownColor.ActiveCaptionText or KnownColor.InactiveCaptionText or KnownColor.Desktop => Color.Black,
        KnownColor.AppWorkspace => Workspace,
        KnownColor.Control or KnownColor.Menu => Control,
        KnownColor.ControlDark => ControlDark,
        KnownColor.ControlDarkDark => ControlDarkDark,
        KnownColor.ControlLight => ControlLight,
        KnownColor.GrayText => GrayText,
        KnownColor.Highlight or KnownColor.MenuHighlight => Highlight,
        KnownColor.HotTrack => Rgb(0x0066CC),
        KnownColor.InactiveBorder => Rgb(0xF4F7FC),
        KnownColor.InactiveCaption => Rgb(0xBFCDDB),
        KnownColor.ScrollBar => Rgb(0xC8C8C8),
        KnownColor.WindowFrame => WindowFrame,
        _ => color,
    };
}
