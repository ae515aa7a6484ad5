using Fody;
using LayoutWeaver.Core.Files;
using LayoutWeaver.Core.Loading;
using LayoutWeaver.Core.Planning;
using LayoutWeaver.Tasks.Handover;

namespace LayoutWeaver.Fody;

/// <summary>
/// Weaves the project's own assembly, in its turn among Fody's weavers. It follows the plan that the build left when
/// it wove the references, and leaves a report for the build to log.
/// </summary>
public sealed class ModuleWeaver : BaseModuleWeaver
{
    /// <inheritdoc/>
    public override IEnumerable<string> GetAssembliesForScanning() => [];

    /// <inheritdoc/>
    public override void Execute()
    {
        var folder = WorkFolder.Beside(AssemblyFilePath);
        if (!Directory.Exists(folder.Root))
        {
            throw new WeavingException(
                "LayoutWeaver's build targets did not run. Reference LayoutWeaver.Fody with all its assets.");
        }

        // There is no plan when weaving is turned off.
        if (ProjectPlan.Load(folder) is not { } plan)
        {
            return;
        }

        StablePdbPath.Keep(ModuleDefinition);
        var report = Weave(plan);
        report.Save(folder);
        if (report.Diagnostics.Any(diagnostic => diagnostic.IsError))
        {
            // Only an exception keeps Fody from writing the half-woven module.
            throw new WeavingException($"LayoutWeaver could not weave {plan.Project}. The reasons follow.");
        }
    }

    private ProjectReport Weave(ProjectPlan plan)
    {
        var diagnostics = new DiagnosticBag();
        var rules = plan.ReadRules(diagnostics);
        using var assemblies = new AssemblyFiles(plan.Libraries, plan.Framework);
        using var resolver = new BorrowedResolver(ModuleDefinition, assemblies.Types);
        assemblies.Borrow(ModuleDefinition);

        var request = new WeaveRequest([new WeaveTarget(ModuleDefinition, rules.TopLevel)], assemblies, rules)
        {
            Project = ModuleDefinition,
            ProjectReferences = plan.ProjectNames,
        };
        var result = GuardedWeaver.Weave(request, diagnostics);
        return ProjectReport.Of(result?.Modules ?? [], result?.UnlinkedBridges ?? [], diagnostics);
    }
}
