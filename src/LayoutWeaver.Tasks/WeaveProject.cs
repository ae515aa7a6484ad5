using LayoutWeaver.Core.Files;
using LayoutWeaver.Tasks.Handover;
using LayoutWeaver.Tasks.Logging;
using Microsoft.Build.Framework;

namespace LayoutWeaver.Tasks;

/// <summary>
/// Runs after the compiler: reports Fody's weave of the project's assembly, or weaves it where Fody does not.
/// </summary>
public sealed class WeaveProject : LayoutWeaverTask
{
    public bool RunsInFody { get; set; }

    [Output]
    public bool IsModified { get; private set; }

    [Output]
    public bool HasReferencesToWeave { get; private set; }

    private protected override void Run(DiagnosticBag diagnostics)
    {
        if (!RunsInFody && ProjectPlan.Load(Folder) is { } plan)
        {
            Weave(plan).Save(Folder);
        }

        // There is no report when another weaver failed first, and Fody has said why.
        if (ProjectReport.Load(Folder) is not { } report)
        {
            return;
        }

        BuildLog.Report(report.Diagnostics);
        HasReferencesToWeave = report.UnlinkedBridges.Count + report.DerivedRules.Count > 0;
        IsModified = report.Summary.Length > 0;
        if (IsModified)
        {
            BuildLog.Woven(report.Summary, report.Changes);
        }
    }

    private ProjectReport Weave(ProjectPlan plan)
    {
        var diagnostics = new DiagnosticBag();
        var path = Path.GetFullPath(IntermediateAssembly);
        var rules = plan.ReadRules(diagnostics);
        var request = plan.Request([new WeaveInput(path, rules.TopLevel)], rules, Path.GetDirectoryName(path));
        var (files, unlinked) = FileWeaver.WeaveWithoutLinking(request with { Project = path }, diagnostics);
        return ProjectReport.Of(files, unlinked, diagnostics);
    }
}
