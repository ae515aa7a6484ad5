using System.Text;
using LayoutWeaver.Drawing.Codecs;
using SkiaSharp;

namespace LayoutWeaver.Drawing.Text.Fonts;

/// <summary>
/// Makes a TrueType file of square glyphs, so that they are measured, drawn and embedded like any others. The tables
/// are laid out as in the OpenType specification.
/// </summary>
/// <param name="Name">The family's name.</param>
/// <param name="Descent">How much of the em lies below the baseline, of 2,048 units.</param>
/// <param name="Outlines">SVG paths of lines and quadratic curves, on an em of 16.</param>
internal sealed record SymbolFontWriter(string Name, int Descent, IReadOnlyDictionary<char, string> Outlines)
{
    private const int Em = 2048;
    private const int UnitsPerStep = Em / 16;
    private const int MostPoints = 64;

    /// <summary>A symbol font has each character a second time, this far up in the private use area.</summary>
    private const int SymbolRange = 0xF000;

    private int Ascent => Em - Descent;

    public ReadOnlySpan<byte> Write()
    {
        char[] characters = [' ', .. Outlines.Keys.Order()];
        var (glyphs, locations, advances) = (Words(), Words(0), Words());
        foreach (var character in characters.Prepend('\0'))
        {
            var left = Outlines.TryGetValue(character, out var outline) ? WriteGlyph(glyphs, outline) : 0;
            locations.UInt16(glyphs.Zeros(glyphs.Length % 2).Length / 2);
            advances.UInt16(Em).UInt16(left);
        }

        var name = Encoding.BigEndianUnicode.GetBytes(Name);
        var count = characters.Length + 1;
        int[] bounds = [0, -Descent, Em, Ascent];
        return Assemble(
            ("cmap", CharacterMap(characters)),
            ("glyf", glyphs),
            ("head", Words([1, 0, 1, 0, 0, 0, 0x5F0F, 0x3CF5, 0, Em, .. new int[8], .. bounds, 0, 8, 2, 0, 0])),
            ("hhea", Words([1, 0, Ascent, -Descent, 0, Em, .. new int[11], count])),
            ("hmtx", advances),
            ("loca", locations),
            ("maxp", Words([1, 0, count, MostPoints, MostPoints, 0, 0, 2, .. new int[8]])),
            ("name", Words(0, 1, 18, 3, 1, 0x409, 1, name.Length, 0).Bytes(name)));
    }

    private static ByteWriter Words(params IEnumerable<int> words) =>
        words.Aggregate(new ByteWriter(bigEndian: true), (table, word) => table.UInt16(word));

    private static ByteWriter CharacterMap(char[] characters)
    {
        var groups = Words();
        foreach (var range in (int[])[0, SymbolRange])
        {
            for (var index = 0; index < characters.Length; index++)
            {
                groups.Int32(range + characters[index]).Int32(range + characters[index]).Int32(index + 1);
            }
        }

        return Words(0, 1, 3, 10, 0, 12, 12, 0)
            .Int32(16 + groups.Length).Int32(0).Int32(characters.Length * 2).Bytes(groups.Written);
    }

    private static ReadOnlySpan<byte> Assemble(params (string Tag, ByteWriter Data)[] tables)
    {
        var (file, body) = (Words(1, 0, tables.Length, 128, 3, 0), Words());
        var bodyOffset = file.Length + (tables.Length * 16);
        foreach (var (tag, data) in tables)
        {
            file.Bytes(Encoding.ASCII.GetBytes(tag)).Int32(0).Int32(bodyOffset + body.Length).Int32(data.Length);
            body.Bytes(data.Written).Zeros(-data.Length & 3);
        }

        return file.Bytes(body.Written).Written;
    }

    private static IEnumerable<int> Steps(IEnumerable<int> positions) =>
        positions.Zip(positions.Prepend(0), (next, last) => next - last);

    /// <summary>Returns the glyph's left bearing.</summary>
    private int WriteGlyph(ByteWriter glyphs, string outline)
    {
        using var path = SKPath.ParseSvgPathData(outline);
        using var iterator = path.CreateRawIterator();
        var (segment, points, ends) = (new SKPoint[4], new List<(SKPoint At, bool IsOnCurve)>(), new List<int>());
        for (var verb = iterator.Next(segment); verb != SKPathVerb.Done; verb = iterator.Next(segment))
        {
            points.AddRange(verb switch
            {
                SKPathVerb.Move => [(segment[0], true)],
                SKPathVerb.Line => [(segment[1], true)],
                SKPathVerb.Quad => [(segment[1], false), (segment[2], true)],
                _ => [],
            });
            ends.AddRange(verb == SKPathVerb.Close ? [points.Count - 1] : []);
        }

        var xs = points.ConvertAll(point => (int)(point.At.X * UnitsPerStep));
        var ys = points.ConvertAll(point => Ascent - (int)(point.At.Y * UnitsPerStep));
        glyphs.Bytes(Words([ends.Count, xs.Min(), ys.Min(), xs.Max(), ys.Max(), .. ends, 0]).Written)
            .Bytes([.. points.Select(point => Convert.ToByte(point.IsOnCurve))])
            .Bytes(Words([.. Steps(xs), .. Steps(ys)]).Written);
        return xs.Min();
    }
}
