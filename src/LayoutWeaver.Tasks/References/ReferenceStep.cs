using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Rules;
using LayoutWeaver.Tasks.Caching;
using LayoutWeaver.Tasks.Configuration;
using LayoutWeaver.Tasks.Handover;
using LayoutWeaver.Tasks.Logging;

namespace LayoutWeaver.Tasks.References;

/// <summary>
/// The step before the compiler: finds the project's rules, weaves its references, and plans its own weave.
/// </summary>
internal sealed record ReferenceStep(ProjectSettings Settings, WorkFolder Folder, BuildLog Log)
{
    public required IReadOnlyList<string> RuleItems { get; init; }

    public required IReadOnlyList<ReferencedProject> Projects { get; init; }

    /// <summary>The work folders of those that have LayoutWeaver.</summary>
    public IEnumerable<WorkFolder> ReferencedFolders => Projects.Select(project => project.Folder).WhereNotNull();

    public required IReadOnlyList<string> KeyFiles { get; init; }

    public required WeaveStore? Store { get; init; }

    /// <summary>
    /// An editor's build may run beside a real one, so it adds to the cache and changes nothing else.
    /// </summary>
    public required bool IsDesignTime { get; init; }

    public ReferenceState Run(ProjectReferences references, string inputs, Rows? earlier, DiagnosticBag diagnostics)
    {
        var keys = new WeaveKeys(Settings.IsInPackage, earlier?.Each("digest") ?? []);
        var cache = new WeaveCache(Folder.Woven, keys, Log, diagnostics) { Store = Store };
        var views = new CompilerViews(Folder.Views, keys);
        var fody = new FodyConfiguration(Settings.FodyPlaces, Settings.IsEnabled ? diagnostics : []);
        var state =
            new ReferenceState { RunsInFody = RunsInFody(fody), FodyMaySaveConfiguration = fody.IsReadAlikeByFody };
        ProjectPlan? plan = null;
        if (Settings.IsEnabled)
        {
            plan = new ProjectPlan(Settings.Name, FindSources(fody, diagnostics))
            {
                Framework = references.Framework,
                KeyFiles = KeyFiles,
                Projects = Projects,
            };
            var rules = plan.ReadRules(diagnostics);
            var weaver = new ReferenceWeaver(plan, rules, cache, diagnostics)
            {
                IsInPackage = Settings.IsInPackage,
                Keys = keys,
            };
            plan = weaver.Weave(references.Libraries, Settings.Runtime);
            foreach (var project in references.ReferenceAssemblies.Where(each => weaver.Swaps.ContainsKey(each.Key)))
            {
                views.Add(weaver.Swaps[project.Key], project.Value);
            }

            state = state with
            {
                Swaps = weaver.Swaps,
                CompileFiles = [.. plan.Libraries.Intersect(weaver.Swaps.Values)],
                Views = views.Files,
                RuleFiles = rules.Files,
                WovenByOwnRules = [.. plan.Targets.Where(name => HasOwnRules(name, rules))],
                ProjectKey = $"{keys.OfProject(plan, rules)} {state.RunsInFody}",
            };
        }

        if (!IsDesignTime && !diagnostics.Any(Log.Fails))
        {
            Save(plan, state.ToRows(inputs).AddEach("digest", keys.ToRows()));
            cache.Prune();
            views.Prune();
        }

        return state;
    }

    // Fody sets the order among weavers. Alone, LayoutWeaver steps around it where it would damage something.
    private bool RunsInFody(FodyConfiguration fody) => Settings.HasFody && fody.ListsWeaver
        && (Settings.HasOtherWeavers
            || (Settings is { IsEnabled: true, IsPartlySigned: false, IsFileBased: false } && fody.IsReadAlikeByFody));

    private List<ProjectRuleSource> FindSources(FodyConfiguration fody, DiagnosticBag diagnostics)
    {
        if (!Settings.HasOtherWeavers)
        {
            fody.ReportForeignElements(Settings.ProjectFodyFile, diagnostics);
        }

        var own = RuleItems.Select(path => new ProjectRuleSource(Settings.Source(path)) { IsItem = true }).ToList();
        if (fody.Rules is { } configured)
        {
            own.Insert(0, new ProjectRuleSource(configured));
        }

        return InheritedRules.AddTo(own, ReferencedFolders);
    }

    // A package's rules reach every consumer of this project's package through the dependency.
    private bool HasOwnRules(string name, RuleSet rules) =>
        rules.ForAssembly(name).Any(rule => !Settings.IsInPackage(rule.Location.File));

    private void Save(ProjectPlan? plan, Rows state)
    {
        Directory.CreateDirectory(Folder.Root);
        File.Delete(Folder.State);
        if (plan is null)
        {
            File.Delete(Folder.Plan);
        }

        plan?.Save(Folder);
        state.Save(Folder.State);
    }
}
