using LayoutWeaver.Core.Records;
using LayoutWeaver.Core.Rules;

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

    /// <summary>The rules that the project's shims need for its references.</summary>
    public IReadOnlyList<DerivedRule> DerivedRules { get; init; } = [];

    public static ProjectReport Of(
        IReadOnlyList<WovenAssembly> results, IReadOnlyList<string> unlinkedBridges, DiagnosticBag diagnostics)
    {
        var woven = results.FirstOrDefault(result => result.IsModified);
        return new ProjectReport([.. diagnostics])
        {
            Summary = woven?.Summary ?? "",
            Changes = [.. woven?.Changes.Select(change => change.ToString()) ?? []],
            UnlinkedBridges = unlinkedBridges,
            DerivedRules = [.. results.SelectMany(result => result.DerivedRules)],
        };
    }

    public static ProjectReport? Load(WorkFolder folder) => Rows.Load(folder.Report) is not { } rows
        ? null
        : new ProjectReport(rows.Diagnostics())
        {
            Summary = rows.Value("summary"),
            Changes = rows.Fields("changes"),
            UnlinkedBridges = rows.Fields("bridges"),
            DerivedRules = rows.Each("shim").ConvertAll(ToDerivedRule),
        };

    public void Save(WorkFolder folder) => new Rows()
        .AddDiagnostics(Diagnostics)
        .Add("summary", Summary)
        .Add("changes", Changes)
        .Add("bridges", UnlinkedBridges)
        .AddEach("shim", DerivedRules.Select(ToFields))
        .Save(folder.Report);

    /// <summary>The derived rules for one reference.</summary>
    public IReadOnlyList<Rule> RulesFor(string name) =>
        [.. DerivedRules.Where(rule => rule.Site.Assembly == name).Select(rule => rule.ToRule())];

    private static IEnumerable<string> ToFields(DerivedRule rule) =>
        [.. rule.ToFields(), rule.IsOptional ? "optional" : "", .. DiagnosticRows.ToFields(rule.Source)];

    private static DerivedRule ToDerivedRule(string[] fields) => DerivedRule.FromFields(fields) with
    {
        IsOptional = fields[5].Length > 0,
        Source = DiagnosticRows.ToLocation(fields, start: 6),
    };
}
