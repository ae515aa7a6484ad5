using LayoutWeaver.Core.ApiCheck;
using LayoutWeaver.Core.Checks;
using LayoutWeaver.Core.Emit;
using LayoutWeaver.Core.Linking;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Passes;
using LayoutWeaver.Core.Planning;
using LayoutWeaver.Core.Shims;

namespace LayoutWeaver.Core;

/// <summary>The engine: plan, apply, link, check, record.</summary>
internal static class Weaver
{
    /// <summary>In the order in which their edits are made.</summary>
    private static readonly Action<WeavePlan>[] Passes =
    [
        KeepPass.Plan,
        EachModule(InjectPass.Plan),
        EachModule(DelegatePass.Plan),
        EachModule(OverridePass.Plan),
        EachModule(NativeLedger.Plan),
        EachModule(DeleteReturnsPass.Plan),
        EachModule(StaticInitializerPass.Plan),
        EachModule(RedirectPass.Plan),
        EachModule(ShimLedger.Plan),
        PublicizePass.Plan,
        EachModule(UnsealPass.Plan),
        VirtualizePass.Plan,
        EachModule(RenamePass.Plan),
        EachModule(RefactorPass.Plan),
        EachModule(OrphanCleanup.Plan),
        EachModule(SymbolCleanup.Plan),
    ];

    /// <summary>Goes on after an error, so that one run reports them all.</summary>
    public static WeaveResult Weave(WeaveRequest request, DiagnosticBag diagnostics)
    {
        var plan = new WeavePlan(request, diagnostics);
        if (plan.Modules.FirstOrDefault(module => module.Module == request.Project) is not { } project)
        {
            return Run(plan, request);
        }

        // The lambdas first, while they still name their members. Derived rules go on top of written ones.
        var derived = ShimReader.Read(plan, project, request)
            .ToLookup(rule => project.Module.IsNamed(rule.Site.Assembly));
        var result = Run(plan, request);
        if (derived[true].Any() && !diagnostics.HasErrors)
        {
            var own = new WeaveTarget(project.Module, [.. derived[true].Select(rule => rule.ToRule())]);
            var again = Weave(request with { Targets = [own], Project = null }, diagnostics);
            project.Changes.AddRange(again.Modules[0].Changes);
        }

        if (project.Changes.Count > 0)
        {
            HotReloadGuard.AddTo(project.Module);
        }

        var whole = Outcome(project) with { DerivedRules = [.. derived[false]] };
        return result with { Modules = [.. result.Modules.Select(each => each.Module == whole.Module ? whole : each)] };
    }

    private static WeaveResult Run(WeavePlan plan, WeaveRequest request)
    {
        var diagnostics = plan.Diagnostics;
        Passes.ForEach(pass => pass(plan));
        plan.Matcher.Report(diagnostics);

        IStructuralCheck[] checks = [new RemovalCheck(plan), new ReplacementCheck(plan), new SlotCheck(plan)];
        plan.Apply();
        var unlinked = Linker.Link(plan, request);
        checks.ForEach(check => check.Run());
        CheckRunner.Run(request, diagnostics);
        return new WeaveResult([.. plan.Modules.Select(Record)], unlinked);
    }

    private static Action<WeavePlan> EachModule(Action<WeavePlan, ModulePlan> pass) =>
        plan => plan.Modules.ForEach(module => pass(plan, module));

    private static WovenModule Record(ModulePlan module)
    {
        if (module.Changes.Count > 0)
        {
            module.Record.Rules.AddRange(module.Rules.Select(rule => rule.Origin.Text).Distinct());
            module.Record.Changes.AddRange(module.Changes);
            module.Record.WriteTo(module.Module);
        }

        return Outcome(module);
    }

    private static WovenModule Outcome(ModulePlan module) =>
        new(module.Module, module.Changes) { Expected = module.Expected };
}
