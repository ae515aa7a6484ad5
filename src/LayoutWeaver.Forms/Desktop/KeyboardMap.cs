namespace LayoutWeaver.Forms.Desktop;

/// <summary>Which keys make which characters, on a United States keyboard.</summary>
internal static class KeyboardMap
{
    private const string Plain = "abcdefghijklmnopqrstuvwxyz0123456789;=,-./`[\\]' \b\t\r\e" + NumberPad;
    private const string Shifted = "ABCDEFGHIJKLMNOPQRSTUVWXYZ)!@#$%^&*(:+<_>?~{|}\" \b\t\r\e" + NumberPad;
    private const string NumberPad = "0123456789*+,-./";

    private static readonly Keys[] Codes =
    [
        .. Run(Keys.A, Keys.Z), .. Run(Keys.D0, Keys.D9), .. Run(Keys.OemSemicolon, Keys.Oemtilde),
        .. Run(Keys.OemOpenBrackets, Keys.OemQuotes), Keys.Space, Keys.Back, Keys.Tab, Keys.Enter, Keys.Escape,
        .. Run(Keys.NumPad0, Keys.Divide),
    ];

    /// <summary>The key, with Shift if that is needed, or none for a character that is not on the keyboard.</summary>
    public static Keys KeyFor(char character) =>
        Plain.AsSpan(..^NumberPad.Length).IndexOf(character) is >= 0 and var plain ? Codes[plain]
        : Shifted.IndexOf(character, StringComparison.Ordinal) is >= 0 and var shifted ? Codes[shifted] | Keys.Shift
        : Keys.None;

    public static char? CharacterFor(Keys keys) => Array.IndexOf(Codes, keys & Keys.KeyCode) switch
    {
        >= 0 and < 26 and var letter when keys.HasFlag(Keys.Control) => (char)(letter + 1),
        >= 0 and var index when !keys.HasFlag(Keys.Control) => (keys.HasFlag(Keys.Shift) ? Shifted : Plain)[index],
        _ => null,
    };

    private static IEnumerable<Keys> Run(Keys first, Keys last) =>
        Enumerable.Range((int)first, last - first + 1).Select(code => (Keys)code);
}
