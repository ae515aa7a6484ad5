using LayoutWeaver.Core.Records;

namespace LayoutWeaver.Tasks.Handover;

/// <summary>
/// The outcome of weaving a project's own assembly. Fody's log has no codes, so a task reports it from here.
/// </summary>
internal sealed record ProjectReport(IReadOnlyList<Diagnostic> Diagnostics)
{
    /// <summary>The summary line; empty when the assembly is unchanged.</summary>
    public string Summary { get; init; } = "";

    public IReadOnlyList<string> Changes { get; init; } = [];

    public IReadOnlyList<string> UnlinkedBridges { get; init; } = [];

    public static ProjectReport Of(
        IEnumerable<WovenAssembly> results, IReadOnlyList<string> unlinkedBridges, DiagnosticBag diagnostics)
    {
        var woven = results.FirstOrDefault(result => result.IsModified);
        return new ProjectReport([.. diagnostics])
        {
            Summary = woven?.Summary ?? "",
            Changes = [.. woven?.Changes.Select(change => change.ToString()) ?? []],
            UnlinkedBridges = unlinkedBridges,
        };
    }

    public static ProjectReport? Load(WorkFolder folder) => Rows.Load(folder.Report) is not { } rows
        ? null
        : new ProjectReport(rows.Diagnostics())
        {
            Summary = rows.Value("summary"),
            Changes = rows.Fields("changes"),
            UnlinkedBridges = rows.Fields("bridges"),
        };

    public void Save(WorkFolder folder) => new Rows()
        .AddDiagnostics(Diagnostics)
        .Add("summary", Summary)
        .Add("changes", Changes)
        .Add("bridges", UnlinkedBridges)
        .Save(folder.Report);
}
