namespace LayoutWeaver.Drawing.Printing;

/// <summary>A size of paper under its DMPAPER number, upright, in tenths of a millimetre.</summary>
internal sealed record Paper(short Kind, string Name, short Width, short Length)
{
    public const float UnitsPerInch = 254;

    public static Paper Letter { get; } = new(1, "Letter", 2159, 2794);

    public static IReadOnlyList<Paper> All { get; } =
    [
        Letter,
        new(3, "Tabloid", 2794, 4318),
        new(5, "Legal", 2159, 3556),
        new(6, "Statement", 1397, 2159),
        new(7, "Executive", 1842, 2667),
        new(8, "A3", 2970, 4200),
        new(9, "A4", 2100, 2970),
        new(11, "A5", 1480, 2100),
        new(12, "B4 (JIS)", 2570, 3640),
        new(13, "B5 (JIS)", 1820, 2570),
        new(20, "Envelope #10", 1048, 2413),
        new(27, "Envelope DL", 1100, 2200),
        new(28, "Envelope C5", 1620, 2290),
        new(66, "A2", 4200, 5940),
        new(70, "A6", 1050, 1480),
    ];
}
