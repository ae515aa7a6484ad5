namespace LayoutWeaver.Drawing.Text;

/// <summary>The character sets of fonts, by which metafiles and rich text say how their bytes are to be read.</summary>
internal static class CharSets
{
    /// <summary>Null for the default set, and for one that is unknown.</summary>
    public static int? CodePageOf(int charSet) => charSet switch
    {
        0 or 2 => 1252,
        77 => 10000,
        128 => 932,
        129 => 949,
        130 => 1361,
        134 => 936,
        136 => 950,
        161 => 1253,
        162 => 1254,
        163 => 1258,
        177 => 1255,
        178 => 1256,
        186 => 1257,
        204 => 1251,
        222 => 874,
        238 => 1250,
        255 => 437,
        _ => null,
    };
}
