namespace LayoutWeaver.Forms.Controls.RichText;

/// <summary>The fonts and colours that the head of an RTF document lists.</summary>
internal sealed class RtfTables
{
    private readonly Dictionary<int, Entry> fonts = [];
    private readonly List<Color?> colors = [];
    private Entry entry = new();
    private Color? color;

    public int DefaultFont { get; set; }

    public int CodePage { get; set; } = CodePages.Ansi;

    /// <summary>The code page of the font whose name is being read.</summary>
    public int NameCodePage => entry.CodePage > 0 ? entry.CodePage : CodePage;

    public int CodePageOf(int? font) => FontAt(font) is { CodePage: > 0 } found ? found.CodePage : CodePage;

    public Color? ColorAt(int index) => colors.ElementAtOrDefault(index);

    /// <summary>Gives a format one of the fonts, or the default for null.</summary>
    public CharacterFormat WithFont(CharacterFormat format, int? font) => FontAt(font) is { Name.Length: > 0 } found
        ? format with { Face = found.Name.Split(';')[0].Trim(), CharSet = found.CharSet ?? format.CharSet }
        : format;

    public void DefineFont(string word, int value)
    {
        switch (word)
        {
            case "f":
                fonts[value] = entry = new Entry();
                break;
            case "fcharset" when CodePages.IsKnown(value):
                (entry.CharSet, entry.CodePage) = ((byte)value, CodePages.OfCharSet(value));
                break;
            case "cpg":
                entry.CodePage = value;
                break;
        }
    }

    public void NameFont(string text) => entry.Name += entry.Name.Contains(';', StringComparison.Ordinal) ? "" : text;

    public void DefineColor(string word, int value)
    {
        var (sofar, level) = (color ?? Color.Black, Math.Clamp(value, 0, byte.MaxValue));
        color = word switch
        {
            "red" => Color.FromArgb(level, sofar.G, sofar.B),
            "green" => Color.FromArgb(sofar.R, level, sofar.B),
            "blue" => Color.FromArgb(sofar.R, sofar.G, level),
            _ => color,
        };
    }

    /// <summary>Each semicolon ends a colour. One with no parts is the automatic colour.</summary>
    public void EndColors(string text)
    {
        for (var count = text.AsSpan().Count(';'); count > 0; count--)
        {
            colors.Add(color);
            color = null;
        }
    }

    private Entry? FontAt(int? font) => fonts.GetValueOrDefault(font ?? DefaultFont);

    private sealed class Entry
    {
        public string Name { get; set; } = "";

        public byte? CharSet { get; set; }

        public int CodePage { get; set; }
    }
}
