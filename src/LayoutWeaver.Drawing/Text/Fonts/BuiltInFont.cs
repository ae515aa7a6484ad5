namespace LayoutWeaver.Drawing.Text.Fonts;

/// <summary>The font that the build embeds in this assembly.</summary>
internal static class BuiltInFont
{
    /// <summary>Names it in a list of font folders.</summary>
    public const string Name = "builtin";

    public static IEnumerable<FontFace> Faces => Read("Inter-Regular.ttf").Concat(Read("Inter-Bold.ttf"));

    private static IReadOnlyList<FontFace> Read(string resource)
    {
        using var stream = typeof(BuiltInFont).Assembly.GetManifestResourceStream(resource)!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return FontFile.Copy(bytes);
    }
}
