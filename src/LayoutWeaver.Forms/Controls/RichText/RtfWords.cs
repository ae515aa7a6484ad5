namespace LayoutWeaver.Forms.Controls.RichText;

/// <summary>What the control words of RTF mean. Reading and writing share the head.</summary>
internal static class RtfWords
{
    private const int DefaultRaise = 6;

    public static IReadOnlyDictionary<string, CharacterEffects> Effects { get; } =
        new Dictionary<string, CharacterEffects>
        {
            ["b"] = CFE_BOLD,
            ["i"] = CFE_ITALIC,
            ["ul"] = CFE_UNDERLINE,
            ["strike"] = CFE_STRIKEOUT,
            ["protect"] = CFE_PROTECTED,
            ["v"] = CFE_HIDDEN,
            ["sub"] = CFE_SUBSCRIPT,
            ["super"] = CFE_SUPERSCRIPT,
        };

    public static IReadOnlyDictionary<string, ParagraphAlignment> Alignments { get; } =
        new Dictionary<string, ParagraphAlignment>
        {
            ["ql"] = PFA_LEFT,
            ["qr"] = PFA_RIGHT,
            ["qc"] = PFA_CENTER,
            ["qj"] = PFA_JUSTIFY,
        };

    public static IReadOnlyDictionary<string, ParagraphNumbering> Numberings { get; } =
        new Dictionary<string, ParagraphNumbering>
        {
            ["pnlvlblt"] = PFN_BULLET,
            ["pndec"] = PFN_ARABIC,
            ["pnlcltr"] = PFN_LCLETTER,
            ["pnucltr"] = PFN_UCLETTER,
            ["pnlcrm"] = PFN_LCROMAN,
            ["pnucrm"] = PFN_UCROMAN,
        };

    /// <summary>The character that a word stands for. A table becomes rows of cells with tabs between.</summary>
    public static char? CharacterOf(string word) => word switch
    {
        "par" or "row" or "sect" or "page" => RichPassage.ParagraphMark,
        "line" => RichPassage.LineBreak,
        "tab" or "cell" or "nestcell" => '\t',
        "emdash" => '—',
        "endash" => '–',
        "emspace" => '\u2003',
        "enspace" => '\u2002',
        "bullet" => '•',
        "lquote" => '‘',
        "rquote" => '’',
        "ldblquote" => '“',
        "rdblquote" => '”',
        "zwnj" => '\u200C',
        "zwj" => '\u200D',
        "ltrmark" => '\u200E',
        "rtlmark" => '\u200F',
        "~" => '\u00A0',
        "-" => '\u00AD',
        "_" => '\u2011',
        _ => null,
    };

    /// <summary>Where the rest of a group goes, if a word changes that. An optional word is one after a star.</summary>
    public static RtfDestination? DestinationOf(string word, bool isOptional) => word switch
    {
        "fonttbl" => RtfDestination.Fonts,
        "colortbl" => RtfDestination.Colors,
        "pn" => RtfDestination.Numbering,
        "fldinst" => RtfDestination.Instruction,
        "pict" => RtfDestination.Picture,

        // Word writes a picture twice: in this optional group, and for old readers.
        "shppict" => null,
        _ => isOptional || IsAside(word) ? RtfDestination.Nowhere : null,
    };

    /// <summary>Whether a word starts a group that holds none of the document's text.</summary>
    private static bool IsAside(string word) => word is "stylesheet" or "info" or "objdata" or "objclass" or "pntext"
        or "header" or "headerl" or "headerr" or "headerf" or "footer" or "footerl" or "footerr" or "footerf"
        or "footnote" or "listtable" or "listoverridetable" or "revtbl" or "filetbl" or "nonshppict" or "shp"
        or "xe" or "tc" or "nonesttables" or "pntxta" or "pntxtb";

    public static CharacterFormat Apply(CharacterFormat format, string word, int? value, RtfTables head) => word switch
    {
        "sub" or "super" => format.With(CFE_SUBSCRIPT | CFE_SUPERSCRIPT, false).With(Effects[word], value != 0),
        _ when Effects.TryGetValue(word, out var effect) => format.With(effect, value != 0),
        "uld" or "uldash" or "uldb" or "ulth" or "ulw" or "ulwave" => format.With(CFE_UNDERLINE, value != 0),
        "ulnone" => format.With(CFE_UNDERLINE, false),
        "striked" => format.With(CFE_STRIKEOUT, value != 0),
        "nosupersub" => format.With(CFE_SUBSCRIPT | CFE_SUPERSCRIPT, false),
        "f" => head.WithFont(format, value),
        "fs" when value > 0 => format with { Size = HalfPoints(value.Value) },
        "up" => format with { Offset = HalfPoints(value ?? DefaultRaise) },
        "dn" => format with { Offset = -HalfPoints(value ?? DefaultRaise) },
        "cf" => format with { Color = head.ColorAt(value ?? 0) },
        "highlight" or "cb" or "chcbpat" => format with { BackColor = value > 0 ? head.ColorAt(value.Value) : null },
        _ => format,
    };

    /// <summary>
    /// RTF measures the first line from the others, where a format measures the others from the first.
    /// </summary>
    public static ParagraphFormat Apply(ParagraphFormat format, string word, int? value)
    {
        var length = Math.Clamp(value ?? 0, -Twips.Longest, Twips.Longest);
        return word switch
        {
            _ when Alignments.TryGetValue(word, out var alignment) => format with { Alignment = alignment },
            "pard" => ParagraphFormat.Plain,
            "li" => format with { Indent = length - format.Hanging },
            "fi" => format with { Indent = format.Indent + format.Hanging + length, Hanging = -length },
            "ri" => format with { RightIndent = length },
            "sb" => format with { SpaceBefore = Math.Max(0, length) },
            "sa" => format with { SpaceAfter = Math.Max(0, length) },
            "tx" or "cellx" when format.Tabs.Count < ParagraphFormat.MAX_TAB_STOPS =>
                format with { Tabs = [.. format.Tabs, Math.Max(0, length)] },
            _ => format,
        };
    }

    private static int HalfPoints(int count) =>
        (int)Math.Clamp((long)count * Twips.PerHalfPoint, -short.MaxValue, short.MaxValue);
}
