namespace LayoutWeaver.Drawing.Codecs;

/// <summary>One of the typical Huffman tables in annex K of the JPEG standard, T.81.</summary>
internal sealed class HuffmanTable
{
    private const int LongestCode = 16;

    private HuffmanTable(byte[] countsByLength, IEnumerable<byte> symbols)
    {
        Definition = [.. countsByLength, .. new byte[LongestCode - countsByLength.Length], .. symbols];
        for (int length = 1, next = LongestCode, code = 0; length <= LongestCode; length++, code <<= 1)
        {
            for (var count = Definition[length - 1]; count > 0; count--)
            {
                Codes[Definition[next++]] = ((uint)code++, length);
            }
        }
    }

    public static HuffmanTable LuminanceDc { get; } = Dc([0, 1, 5, 1, 1, 1, 1, 1, 1]);

    public static HuffmanTable ChrominanceDc { get; } = Dc([0, 3, 1, 1, 1, 1, 1, 1, 1, 1, 1]);

    public static HuffmanTable LuminanceAc { get; } = Ac(
        [0, 2, 1, 3, 3, 2, 4, 3, 5, 5, 4, 4, 0, 0, 1, 125],
        "01020300041105122131410613516107227114328191A1082342B1C11552D1F02433627282");

    public static HuffmanTable ChrominanceAc { get; } = Ac(
        [0, 2, 1, 2, 4, 4, 3, 4, 7, 5, 4, 4, 0, 1, 2, 119],
        "000102031104052131061241510761711322328108144291A1B1C109233352F0156272D10A162434E125F1");

    /// <summary>As a file holds it: how many codes have each length, and then their symbols.</summary>
    public byte[] Definition { get; }

    public (uint Bits, int Length)[] Codes { get; } = new (uint, int)[256];

    private static HuffmanTable Dc(byte[] counts) => new(counts, Enumerable.Range(0, 12).Select(size => (byte)size));

    /// <summary>A symbol is a run of zeros and a size. Those not named have the longest codes, in order.</summary>
    private static HuffmanTable Ac(byte[] counts, string commonest) => new(
        counts,
        Convert.FromHexString(commonest).Union(
            from run in Enumerable.Range(0, 16) from size in Enumerable.Range(1, 10) select (byte)((run << 4) | size)));
}
