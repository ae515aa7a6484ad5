using LayoutWeaver.Core.Matching;
using LayoutWeaver.Core.Rules;
using LayoutWeaver.Core.Rules.Reading;

namespace LayoutWeaver.Tasks.Handover;

/// <summary>A rules file of a project, or of a project that it references.</summary>
internal sealed record ProjectRuleSource(RuleSource Source)
{
    /// <summary>Whether it came as a <c>LayoutWeaverRules</c> item, and not from Fody's configuration.</summary>
    public bool IsItem { get; init; }

    /// <summary>For an inherited file, the references that its project wove; null for the project's own.</summary>
    public IReadOnlyList<string>? InheritedFor { get; init; }

    public static ProjectRuleSource FromFields(string[] fields)
    {
        var source = new RuleSource(fields[0])
        {
            Text = OrNull(fields[1]),
            Project = fields[2],
            Constants = fields[3].Split(';'),
        };
        return new(source) { IsItem = fields[4].Length > 0, InheritedFor = OrNull(fields[5])?.Split('/') };
    }

    /// <summary>The project's own rules, and the <c>&lt;Assembly&gt;</c> rules that it inherits.</summary>
    public static RuleSet Read(IReadOnlyList<ProjectRuleSource> sources, DiagnosticBag diagnostics)
    {
        var byIsOwn = sources.ToLookup(each => each.InheritedFor is null);
        var rules = RulesReader.Read(byIsOwn[true].Select(each => each.Source), diagnostics);
        foreach (var project in byIsOwn[false].GroupBy(each => each.Source.Project))
        {
            var inherited = RulesReader.Read(project.Select(each => each.Source), diagnostics);

            // A glob stands for what it matched where it was written, and not for this project's further references.
            var elements =
                from element in inherited.Assemblies
                from name in project.SelectMany(each => each.InheritedFor ?? []).Distinct().Where(element.Matches)
                let optional = element.Origin with { IsOptional = true }
                select element with { Name = Glob.ForAssemblies(name), Origin = optional };
            rules = rules with
            {
                Assemblies = [.. rules.Assemblies, .. elements],
                Files = [.. rules.Files, .. inherited.Files],
            };
        }

        return rules;
    }

    public string[] ToFields() =>
    [
        Source.Path,
        Source.Text ?? "",
        Source.Project ?? "",
        string.Join(";", Source.Constants),
        IsItem ? "item" : "",
        string.Join("/", InheritedFor ?? []),
    ];

    private static string? OrNull(string text) => text.Length == 0 ? null : text;
}
