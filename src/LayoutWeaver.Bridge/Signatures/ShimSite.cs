namespace LayoutWeaver.Signatures;

/// <summary>
/// One place where a shim takes effect. The engine compiles this file too, and woven tests hold the text.
/// </summary>
/// <param name="Assembly">The assembly that must be woven; empty for any that is in a framework member's scope.</param>
/// <param name="Signature">The method, as listeners know it.</param>
/// <param name="IsUse">Whether its uses are woven there, rather than the method itself.</param>
internal sealed record ShimSite(string Assembly, string Signature, bool IsUse)
{
    public static string Write(IEnumerable<ShimSite> sites) =>
        string.Join("\n", sites.Select(site => $"{site.Assembly}\t{site.Signature}\t{(site.IsUse ? "use" : "")}"));

    public static List<ShimSite> Parse(string text) =>
    [
        .. from line in text.Split('\n')
           let fields = line.Split('\t')
           select new ShimSite(fields[0], fields[1], IsUse: fields[2].Length > 0),
    ];
}
