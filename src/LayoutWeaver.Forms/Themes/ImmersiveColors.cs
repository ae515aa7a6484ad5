using LayoutWeaver.Forms.Desktop;

namespace LayoutWeaver.Forms.Themes;

/// <summary>The one set of accent colours, which uxtheme offers only by ordinal.</summary>
internal static class ImmersiveColors
{
    private const string Prefix = "Immersive";

    private static readonly (string Name, int Rgb)[] All =
    [
        ("SystemAccent", 0x0078D7),
        ("SystemAccentDark1", 0x005A9E),
        ("SystemAccentDark2", 0x004275),
        ("SystemAccentDark3", 0x002642),
        ("SystemAccentLight1", 0x429CE3),
        ("SystemAccentLight2", 0x76B9ED),
        ("SystemAccentLight3", 0xA6D8FF),
        ("StartSelectionBackground", 0x0078D7),
        ("SystemBackground", 0xFFFFFF),
        ("SystemText", 0x000000),
    ];

    public static IEnumerable<string> Names => All.Select(color => color.Name);

    /// <summary>The number of a colour, or -1.</summary>
    public static int Find(string name) => Array.FindIndex(All, color => Prefix + color.Name == name);

    public static Color? At(int index) => index >= 0 && index < All.Length ? Palette.Rgb(All[index].Rgb) : null;
}
