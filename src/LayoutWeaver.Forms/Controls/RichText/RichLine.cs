using LayoutWeaver.Drawing.Gdi;

namespace LayoutWeaver.Forms.Controls.RichText;

/// <summary>One line of rich text. Within it, characters are counted from its own start.</summary>
/// <param name="edges">The left edge of each character, and the right edge of the last.</param>
/// <param name="pieces">The stretches that are each drawn in one go.</param>
internal sealed class RichLine(float[] edges, RichLine.Piece[] pieces)
{
    /// <summary>The index in the document, which changes as text before it does.</summary>
    public int Start { get; set; }

    public int End => Start + edges.Length - 1;

    public int Top { get; set; }

    public int Height { get; init; }

    /// <summary>Measured from the top.</summary>
    public int Baseline { get; init; }

    /// <summary>The right edge of the text, leaving out the room that alignment adds.</summary>
    public int Extent { get; init; }

    /// <summary>Where the bullet or number goes, on the first line of an item of a list.</summary>
    public (int Left, Piece Style)? Marker { get; init; }

    public IReadOnlyList<Piece> Pieces => pieces;

    public int LeftOf(int offset) => (int)edges[Math.Clamp(offset, 0, edges.Length - 1)];

    /// <summary>The first character whose middle is right of a position, if any is.</summary>
    public int? OffsetAt(int x) => Enumerable.Range(0, edges.Length - 1)
        .Where(offset => edges[offset + 1] > edges[offset] && x < (edges[offset] + edges[offset + 1]) / 2)
        .Select(offset => (int?)offset)
        .FirstOrDefault();

    /// <summary>Characters that share a format, with its font and their height above the baseline.</summary>
    public sealed record Piece(int Start, int End, CharacterFormat Format, GdiFont Font, int Raise)
    {
        /// <summary>The size of the picture that it is, in pixels; or empty.</summary>
        public Size Picture { get; init; }

        /// <summary>The part that lies in a range, counted from the start of that.</summary>
        public Piece Within(int from, int to) =>
            this with { Start = Math.Max(Start, from) - from, End = Math.Min(End, to) - from };
    }
}
