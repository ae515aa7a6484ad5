using LayoutWeaver.Core.Files;
using LayoutWeaver.Tasks.Handover;

namespace LayoutWeaver.Tasks.Caching;

/// <summary>A woven assembly, wherever it is kept.</summary>
/// <param name="Name">Its file name.</param>
/// <param name="Content">The digest of that name, its bytes and its symbols.</param>
/// <param name="Summary">Its line in the log.</param>
internal sealed record KeptFile(string Name, string Content, string Summary)
{
    public static KeptFile Of(string path, string summary) => new(Path.GetFileName(path), ContentOf(path), summary);

    public bool IsIntactIn(string folder) => ContentOf(Path.Combine(folder, Name)) == Content;

    public void Copy(string from, string to)
    {
        var assembly = Path.Combine(from, Name);
        foreach (var path in new[] { assembly, SymbolFiles.Beside(assembly) }.Where(File.Exists))
        {
            File.Copy(path, Path.Combine(to, Path.GetFileName(path)));
        }
    }

    private static string ContentOf(string assembly) =>
        Digest.Of([Path.GetFileName(assembly), Digest.OfFile(assembly), Digest.OfFile(SymbolFiles.Beside(assembly))]);
}

/// <summary>The outcome of one weave. It holds no path of a woven file, so it serves in any cache.</summary>
/// <param name="Files">The inputs that changed.</param>
/// <param name="UnlinkedBridges">The names of the bridges that are left to link.</param>
/// <param name="Diagnostics">What it reported.</param>
/// <param name="RulePlaces">A digest of where the rules stood, which the diagnostics name and the key ignores.</param>
internal sealed record WeaveEntry(
    List<KeptFile> Files, IReadOnlyList<string> UnlinkedBridges, List<Diagnostic> Diagnostics, string RulePlaces)
{
    public static string PlacesOf(FileWeaveRequest request) =>
        Digest.Of(request.Rules.All.Select(rule => rule.Location.ToString()));

    public static WeaveEntry? Load(string path) => Rows.Load(path) is not { } rows
        ? null
        : new WeaveEntry(
            rows.Each("file").ConvertAll(row => new KeptFile(row[0], row[1], row[2])),
            rows.Fields("bridges"),
            rows.Diagnostics(),
            rows.Value("rules"));

    public bool Serves(FileWeaveRequest request) => Diagnostics.Count == 0 || RulePlaces == PlacesOf(request);

    public void Save(string path) => new Rows()
        .AddEach("file", Files.Select(file => new[] { file.Name, file.Content, file.Summary }))
        .Add("bridges", UnlinkedBridges)
        .AddDiagnostics(Diagnostics)
        .Add("rules", RulePlaces)
        .Save(path);
}
