using LayoutWeaver.Tool.Preview.Platforms;

namespace LayoutWeaver.Tool.Preview;

/// <summary>One platform and one culture, in which everything is drawn.</summary>
/// <param name="Platform">The version of Windows Forms.</param>
/// <param name="Culture">Its name; null is the machine's.</param>
/// <param name="Folder">Its place in the output folder, ending in a slash; empty for the only variant.</param>
/// <param name="Label">What tells it from the others; null for the only one.</param>
internal sealed record Variant(Platform Platform, string? Culture, string Folder, string? Label)
{
    public static IReadOnlyList<Variant> All(IReadOnlyList<Platform> platforms, IReadOnlyList<string> cultures) =>
    [
        .. from platform in platforms
        from culture in cultures.DefaultIfEmpty()
        let parts = new (bool Varies, string? Folder, string? Label)[]
        {
            (platforms.Count > 1, platform.Name, $"Windows Forms {platform.Name}"),
            (cultures.Count > 1, culture, culture),
        }.Where(part => part.Varies).ToList()
        select new Variant(
            platform,
            culture,
            string.Concat(parts.Select(part => part.Folder + "/")),
            parts.Count == 0 ? null : string.Join(", ", parts.Select(part => part.Label))),
    ];
}
