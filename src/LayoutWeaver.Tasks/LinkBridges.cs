using LayoutWeaver.Core.Files;
using LayoutWeaver.Core.Rules;
using LayoutWeaver.Tasks.Caching;
using LayoutWeaver.Tasks.Handover;
using LayoutWeaver.Tasks.References;
using Microsoft.Build.Framework;

namespace LayoutWeaver.Tasks;

/// <summary>
/// Runs after the project's own weave, in every build: weaves the references for the project's shims, and links the
/// referenced bridges that serve it. The compiler does not run when only a method body of theirs changed, yet the
/// copies must follow.
/// </summary>
public sealed class LinkBridges : FileSwappingTask
{
    /// <summary>The files that a weaver such as Costura embedded in the project's assembly.</summary>
    public ITaskItem[] Embedded { get; set; } = [];

    private protected override void Run(DiagnosticBag diagnostics)
    {
        if (ProjectReport.Load(Folder) is not { } report || ProjectPlan.Load(Folder) is not { } plan)
        {
            return;
        }

        var earlier = Rows.Load(Folder.Digests)?.Each("digest") ?? [];
        var keys = new WeaveKeys(isNeverEdited: _ => true, earlier);
        var cache = new WeaveCache(Folder.Linked, keys, BuildLog, diagnostics);
        var swaps = WeaveForShims(plan, report, cache);
        var project = Path.GetFullPath(IntermediateAssembly);
        plan = plan with { Libraries = [project, .. plan.Libraries.Select(swaps.Apply)] };
        if (report.UnlinkedBridges.Count > 0 && !diagnostics.HasErrors)
        {
            swaps.Follow(BridgeLinker.Link(report.UnlinkedBridges, plan, plan.ReadRules([]), cache));
        }

        foreach (var bridge in Embedded.Where(item => swaps.ContainsKey(ProjectReferences.PathOf(item))))
        {
            var message = $"{ProjectReferences.NameOf(bridge)} was embedded in {plan.Project} before it could be "
                + "linked or shimmed. Exclude it from embedding, or move a bridge's delegates into the project.";
            diagnostics.Error(DiagnosticCode.BridgeEmbeddedUnlinked, null, message);
        }

        Swap(swaps);
        cache.Prune();
        if (!keys.ToRows().Select(row => row[0]).SequenceEqual(earlier.Select(row => row[0])))
        {
            new Rows().AddEach("digest", keys.ToRows()).Save(Folder.Digests);
        }
    }

    // The project itself is not in sight, so that editing a test weaves nothing again.
    private static FileSwaps WeaveForShims(ProjectPlan plan, ProjectReport report, WeaveCache cache)
    {
        var inputs = plan.Libraries
            .Select(path => new WeaveInput(path, report.RulesFor(Path.GetFileNameWithoutExtension(path))))
            .Where(input => input.Rules.Count > 0)
            .ToList();
        return inputs.Count == 0 ? [] : cache.Weave(plan.Request(inputs, RuleSet.Empty)).Swaps;
    }
}
