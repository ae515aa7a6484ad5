using LayoutWeaver.Tasks.Caching;
using LayoutWeaver.Tasks.Handover;
using LayoutWeaver.Tasks.References;
using Microsoft.Build.Framework;

namespace LayoutWeaver.Tasks;

/// <summary>
/// Runs after the project's own weave, in every build: links the referenced bridges that serve the project itself.
/// The compiler does not run when only a bridge's method body changed, yet the linked copy must follow.
/// </summary>
public sealed class LinkBridges : FileSwappingTask
{
    /// <summary>The files that a weaver such as Costura embedded in the project's assembly.</summary>
    public ITaskItem[] Embedded { get; set; } = [];

    private protected override void Run(DiagnosticBag diagnostics)
    {
        if (ProjectReport.Load(Folder) is not { UnlinkedBridges: { Count: > 0 } bridges }
            || ProjectPlan.Load(Folder) is not { } plan)
        {
            return;
        }

        var cache = new WeaveCache(Folder.Linked, new WeaveKeys(isNeverEdited: _ => true, []), BuildLog, diagnostics);
        plan = plan with { Libraries = [Path.GetFullPath(IntermediateAssembly), .. plan.Libraries] };
        var swaps = BridgeLinker.Link(bridges, plan, plan.ReadRules([]), cache);
        foreach (var bridge in Embedded.Where(item => swaps.ContainsKey(ProjectReferences.PathOf(item))))
        {
            var message = $"The bridge {ProjectReferences.NameOf(bridge)} was embedded in {plan.Project} before it "
                + "could be linked to it. Exclude it from embedding, or move its delegates into the project.";
            diagnostics.Error(DiagnosticCode.BridgeEmbeddedUnlinked, null, message);
        }

        Swap(swaps);
        cache.Prune();
    }
}
