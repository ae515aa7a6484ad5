namespace LayoutWeaver.Drawing.Text.Fonts;

/// <summary>Stand-ins for the symbols of Marlett and Webdings that captions, arrows and ticks are drawn with.</summary>
internal static class SymbolFonts
{
    // Outlines as SVG paths, clockwise on an em of 16 by 16 with its origin at the top left.
    private const string Minimize = "M3 12H11V14H3Z";
    private const string Maximize = "M2 2H14V14H2ZM3.2 4.4V12.8H12.8V4.4Z";
    private const string Restore = "M2 6H11V14H2ZM3.2 8.2V12.8H9.8V8.2ZM5 2H14V10H11V8.8H12.8V4.2H6.2V6H5Z";
    private const string Close = "M3 4.4L4.4 3L8 6.6L11.6 3L13 4.4L9.4 8L13 11.6L11.6 13L8 9.4L4.4 13L3 11.6L6.6 8Z";
    private const string Left = "M10 4V12L6 8Z";
    private const string Right = "M6 4L10 8L6 12Z";
    private const string Up = "M4 10L8 6L12 10Z";
    private const string Down = "M4 6H12L8 10Z";
    private const string Check = "M4 6.5L6.7 9.2L12.5 3.5V6.8L6.7 12.5L4 9.8Z";
    private const string Square = "M0 0H16V16H0Z";
    private const string Disc = "M8 1Q14.6 1.4 15 8Q14.6 14.6 8 15Q1.4 14.6 1 8Q1.4 1.4 8 1Z";
    private const string Bullet = "M8 4.5Q11.3 4.7 11.5 8Q11.3 11.3 8 11.5Q4.7 11.3 4.5 8Q4.7 4.7 8 4.5Z";
    private const string Help = "M4.5 6Q4.5 2.5 8 2.5Q11.5 2.5 11.5 5.5Q11.5 7 10 8Q9 8.7 9 10H7Q7 7.8 8.4 6.9"
        + "Q9.3 6.3 9.3 5.5Q9.3 4.2 8 4.2Q6.7 4.2 6.7 6ZM7 11.3H9V13.3H7Z";

    private static readonly Dictionary<char, string> Shared = new()
    {
        ['0'] = Minimize,
        ['1'] = Maximize,
        ['2'] = Restore,
        ['3'] = Left,
        ['4'] = Right,
        ['5'] = Up,
        ['6'] = Down,
        ['a'] = Check,
        ['g'] = Square,
        ['n'] = Disc,
        ['r'] = Close,
        ['s'] = Help,
    };

    private static readonly Dictionary<char, string> Marlett = new(Shared)
    {
        ['7'] = Down + "M4 11H12V12.3H4Z",
        ['8'] = "M6 3L11 8L6 13Z",
        ['9'] = Down,
        ['b'] = Check,
        ['h'] = Bullet,
        ['i'] = "M8 5.5Q10.4 5.6 10.5 8Q10.4 10.4 8 10.5Q5.6 10.4 5.5 8Q5.6 5.6 8 5.5Z",
        ['o'] = "M15 2V3.2L3.2 15H2ZM15 6.5V7.7L7.7 15H6.5ZM15 11V12.2L12.2 15H11Z",
        ['p'] = "M15 3.2V5.4L5.4 15H3.2ZM15 7.7V9.9L9.9 15H7.7ZM15 12.2V14.4L14.4 15H12.2Z",
        ['t'] = "M3 10.5L8 5.5L13 10.5Z",
        ['u'] = "M3 5.5H13L8 10.5Z",
        ['v'] = "M4 7L8 3L12 7ZM4 9H12L8 13Z",
        ['w'] = "M10 3V13L5 8Z",
    };

    private static readonly Dictionary<char, string> Webdings = new(Shared)
    {
        ['7'] = "M8 4V12L4 8ZM12 4V12L8 8Z",
        ['8'] = "M4 4L8 8L4 12ZM8 4L12 8L8 12Z",
        ['9'] = "M3 4H4.5V12H3ZM8.5 4V12L4.5 8ZM12.5 4V12L8.5 8Z",
        [':'] = "M3.5 4L7.5 8L3.5 12ZM7.5 4L11.5 8L7.5 12ZM11.5 4H13V12H11.5Z",
        [';'] = "M4.5 4H7V12H4.5ZM9 4H11.5V12H9Z",
        ['<'] = "M4 4H12V12H4Z",
        ['='] = Bullet,
        ['c'] = Square + "M1 1V15H15V1Z",
    };

    /// <summary>The one face of the family, or none for any other name.</summary>
    public static IReadOnlyList<FontFace> Named(string name) => name.ToUpperInvariant() switch
    {
        "MARLETT" => FontFile.Copy(new SymbolFontWriter(nameof(Marlett), Descent: 0, Marlett).Write()),
        "WEBDINGS" => FontFile.Copy(new SymbolFontWriter(nameof(Webdings), Descent: 410, Webdings).Write()),
        _ => [],
    };
}
