using LayoutWeaver.Core.ApiCheck;
using LayoutWeaver.Core.Checks;
using LayoutWeaver.Core.Emit;
using LayoutWeaver.Core.Linking;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Passes;
using LayoutWeaver.Core.Planning;
using LayoutWeaver.Core.Rules;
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
        var rules = request.Targets.SelectMany(target => target.Rules).Concat(request.Rules.All);
        diagnostics.Mute(rules.Where(rule => rule.Origin.IsDefault).Select(rule => rule.Location));
        var plan = new WeavePlan(With(target => target.Rules.Where(rule => !TakesLeavings(rule))), diagnostics);
        var project = plan.Modules.FirstOrDefault(module => module.Module == request.Project);

        // The lambdas first, while they still name their members. Derived rules go on top of written ones.
        var derived = (project is null ? [] : ShimReader.Read(plan, project, request))
            .ToLookup(rule => request.Project!.IsNamed(rule.Site.Assembly));
        var result = Run(plan, request);
        WeaveAgain(target => target.Module == request.Project ? derived[true].Select(rule => rule.ToRule()) : []);
        WeaveAgain(target => target.Rules.Where(rule => TakesLeavings(rule) && rule.Concerns(target.Module)));
        if (result.Modules.Any(each => each.Module == request.Project && each.IsModified))
        {
            HotReloadGuard.AddTo(request.Project!);
        }

        var modules = result.Modules.Select(
            each => each.Module == request.Project ? each with { DerivedRules = [.. derived[false]] } : each);
        return result with { Modules = [.. modules] };

        WeaveRequest With(Func<WeaveTarget, IEnumerable<Rule>> choose) => request with
        {
            Targets = [.. request.Targets.Select(target => target with { Rules = [.. choose(target)] })],
        };

        void WeaveAgain(Func<WeaveTarget, IEnumerable<Rule>> choose)
        {
            var next = With(choose);
            next = next with { Targets = [.. next.Targets.Where(target => target.Rules.Count > 0)], Project = null };
            if (next.Targets.Count > 0 && !diagnostics.HasErrors)
            {
                result = result.Then(Run(new WeavePlan(next, diagnostics), next));
            }
        }
    }

    /// <summary>These default rules go last, so that they also serve the code that others fall back on.</summary>
    private static bool TakesLeavings(Rule rule) =>
        rule is { Origin.IsDefault: true } and (DelegateNativesRule or StubNativesRule or RedirectRule or RefactorRule);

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

        return new WovenModule(module.Module, module.Changes) { Expected = module.Expected };
    }
}
