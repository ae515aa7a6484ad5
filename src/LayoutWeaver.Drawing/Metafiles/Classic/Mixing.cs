using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Drawing.Imaging;
using LayoutWeaver.Drawing.Interop;

namespace LayoutWeaver.Drawing.Metafiles.Classic;

/// <summary>
/// A raster operation, as far as it can be done without reading the target: a page has no pixels to read, and a bitmap
/// may be transparent. That is exact for copies and for masks in black and white, which is what files use them for.
/// </summary>
internal readonly record struct Mixing(byte TruthTable)
{
    private const uint White = uint.MaxValue;

    public static Mixing SourceCopy { get; } = Of(RasterOperation.SRCCOPY);

    public static Mixing PatternCopy { get; } = Of(RasterOperation.PATCOPY);

    public bool ReadsSource => Blitter.ReadsSource(TruthTable);

    public static Mixing Of(RasterOperation operation) => new(Blitter.TruthTable(operation));

    /// <summary>
    /// The mode less one is a table over pen and target. Each half is repeated for the unread source.
    /// </summary>
    public static Mixing Of(MixMode mode)
    {
        var (withoutPen, withPen) = (((int)mode - 1) & 0b11, (((int)mode - 1) >> 2) & 0b11);
        return new((byte)((withoutPen * 0b0000_0101) | (withPen * 0b0101_0000)));
    }

    /// <summary>The colour to paint, which is transparent where the target would stay as it is.</summary>
    public uint Resolve(uint pattern, uint source = 0) => Results(pattern, source) switch
    {
        (Argb.Opaque, White) => 0,
        (Argb.Opaque, var onWhite) => onWhite,
        var (onBlack, _) => onBlack,
    };

    /// <summary>Whether some bit of the target is turned to its opposite, which no colour can do.</summary>
    public bool Inverts(uint pattern) => Results(pattern, 0) is var (onBlack, onWhite) && (onBlack & ~onWhite) != 0;

    private (uint OnBlack, uint OnWhite) Results(uint pattern, uint source) => (
        Argb.Opaque | Blitter.Apply(TruthTable, pattern, source, 0),
        Argb.Opaque | Blitter.Apply(TruthTable, pattern, source, White));
}
