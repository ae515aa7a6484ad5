using LayoutWeaver.Core.Files;
using LayoutWeaver.Core.Rules;

namespace LayoutWeaver.Tasks.Handover;

/// <summary>
/// What the weave of a project's references tells the weave of its own assembly, and the projects that use it.
/// </summary>
/// <param name="Project">The project's assembly name.</param>
/// <param name="Sources">Its rules files, and those it inherits.</param>
internal sealed record ProjectPlan(string Project, IReadOnlyList<ProjectRuleSource> Sources)
{
    /// <summary>The implementation assemblies that it will run with, woven where rules say so.</summary>
    public IReadOnlyList<string> Libraries { get; init; } = [];

    public IReadOnlyList<string> Framework { get; init; } = [];

    public IReadOnlyList<string> KeyFiles { get; init; } = [];

    /// <summary>The names of the references that rules apply to.</summary>
    public IReadOnlyList<string> Targets { get; init; } = [];

    /// <summary>The projects that it references, directly or not.</summary>
    public IReadOnlyList<ReferencedProject> Projects { get; init; } = [];

    public IReadOnlyList<string> ProjectNames => [.. Projects.Select(project => project.Name)];

    /// <summary>Null when the project has not been built, or weaving is off.</summary>
    public static ProjectPlan? Load(WorkFolder folder) => Rows.Load(folder.Plan) is not { } rows
        ? null
        : new ProjectPlan(rows.Value("project"), rows.Each("source").ConvertAll(ProjectRuleSource.FromFields))
        {
            Libraries = rows.Fields("libraries"),
            Framework = rows.Fields("framework"),
            KeyFiles = rows.Fields("keys"),
            Targets = rows.Fields("targets"),
            Projects = rows.Each("reference").ConvertAll(row => new ReferencedProject(row[0], row[1])),
        };

    public void Save(WorkFolder folder) => new Rows()
        .Add("project", Project)
        .AddEach("source", Sources.Select(source => source.ToFields()))
        .Add("libraries", Libraries)
        .Add("framework", Framework)
        .Add("keys", KeyFiles)
        .Add("targets", Targets)
        .AddEach("reference", Projects.Select(project => new[] { project.Name, project.IntermediateAssembly }))
        .Save(folder.Plan);

    public RuleSet ReadRules(DiagnosticBag diagnostics) => ProjectRuleSource.Read(Sources, diagnostics);

    /// <summary>A request to weave files among this project's references.</summary>
    public FileWeaveRequest Request(IReadOnlyList<WeaveInput> inputs, RuleSet rules, string outputFolder = "") =>
        new(inputs, outputFolder)
        {
            Libraries = Libraries,
            Framework = Framework,
            KeyFiles = KeyFiles,
            Rules = rules,
            ProjectReferences = ProjectNames,
        };
}
