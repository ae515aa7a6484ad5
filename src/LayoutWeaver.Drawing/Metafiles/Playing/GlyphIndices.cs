using LayoutWeaver.Drawing.Text;

namespace LayoutWeaver.Drawing.Metafiles.Playing;

/// <summary>Makes sense of text that a file holds as the glyph indices of a font, which may not be installed.</summary>
internal static class GlyphIndices
{
    // These fonts start in TrueType's standard order, where printable ASCII follows three special glyphs.
    private const int AsciiOffset = ' ' - 3;

    private static readonly HashSet<string> InStandardOrder = new(StringComparer.OrdinalIgnoreCase)
    {
        "Arial", "Courier New", "Georgia", "Microsoft Sans Serif", "Segoe UI", "Tahoma", "Times New Roman", "Verdana",
    };

    /// <summary>Gives the indices back if they are those of the font, and otherwise characters. One for one.</summary>
    public static (string Codes, bool AreGlyphs) Resolve(string glyphs, GpFont font, string name, Playback playback)
    {
        if (font.Family.Imitated is null && font.Family.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        {
            return (glyphs, true);
        }

        return (string.Concat(glyphs.Select(Character)), false);

        char Character(char glyph)
        {
            if (InStandardOrder.Contains(name) && glyph + AsciiOffset is >= ' ' and <= '~' and var ascii)
            {
                return (char)ascii;
            }

            playback.Report($"glyph indices of the missing font \"{name}\"");
            return ' ';
        }
    }
}
