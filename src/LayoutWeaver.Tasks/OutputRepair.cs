using LayoutWeaver.Core.Files;
using LayoutWeaver.Core.Loading;
using LayoutWeaver.Core.Rules;
using LayoutWeaver.Tasks.Handover;

namespace LayoutWeaver.Tasks;

/// <summary>
/// Weaves files in an output folder as the last build wove the ones that they replaced. A test process calls this by
/// name as it starts, without MSBuild.
/// </summary>
internal static class OutputRepair
{
    /// <summary>Returns why it could not; empty if it did.</summary>
    public static string Run(string intermediateAssembly, string[] files)
    {
        var folder = WorkFolder.Beside(intermediateAssembly);
        if (ProjectPlan.Load(folder) is not { } plan)
        {
            return "Build the tests again.";
        }

        var diagnostics = new DiagnosticBag();
        plan = plan with { Libraries = [intermediateAssembly, .. plan.Libraries] };
        foreach (var file in files)
        {
            FileFaults.Writing(file, diagnostics, () => Repair(file, plan, folder, diagnostics));
        }

        return string.Join(" ", diagnostics.Where(each => each.IsError));
    }

    // Test processes start side by side, so the file changes once, and at once.
    private static void Repair(string file, ProjectPlan plan, WorkFolder folder, DiagnosticBag diagnostics)
    {
        using var scratch = new StagedFolder(folder.Root);
        var (name, current) = (Path.GetFileNameWithoutExtension(file), file);
        if (plan.Projects.FirstOrDefault(project => project.Name == name)?.Folder is { } home
            && ProjectPlan.Load(home) is { } own)
        {
            Weave(own, rules => rules.TopLevel, "own");
        }

        Weave(plan, rules => rules.ForAssembly(name), "referenced");
        Weave(plan, _ => ProjectReport.Load(folder)?.RulesFor(name) ?? [], "shimmed");
        if (!diagnostics.HasErrors)
        {
            using var output = new StagedFiles();
            output.Copy(current, file);
            output.Commit();
        }

        void Weave(ProjectPlan by, Func<RuleSet, IReadOnlyList<Rule>> select, string step)
        {
            var rules = by.ReadRules(diagnostics);
            var request = by.Request([new WeaveInput(current, select(rules))], rules, Path.Combine(scratch.Path, step));
            current = FileWeaver.WeaveWithoutLinking(request, diagnostics).Files is [var woven]
                ? woven.OutputPath
                : current;
        }
    }
}
