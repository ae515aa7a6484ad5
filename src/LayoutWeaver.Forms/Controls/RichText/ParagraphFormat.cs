namespace LayoutWeaver.Forms.Controls.RichText;

/// <summary>How a paragraph of rich text is set. Lengths are in twips.</summary>
internal sealed record ParagraphFormat
{
    public const int MAX_TAB_STOPS = 32;

    public static ParagraphFormat Plain { get; } = new();

    public ParagraphAlignment Alignment { get; init; } = PFA_LEFT;

    public ParagraphNumbering Numbering { get; init; }

    /// <summary>The indent of the first line.</summary>
    public int Indent { get; init; }

    /// <summary>How much further the other lines are indented.</summary>
    public int Hanging { get; init; }

    public int RightIndent { get; init; }

    public int SpaceBefore { get; init; }

    public int SpaceAfter { get; init; }

    public IReadOnlyList<int> Tabs { get; init; } = [];
}
