using LayoutWeaver.Core.Binding;
using LayoutWeaver.Core.Emit;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Planning;
using LayoutWeaver.Core.Records;
using LayoutWeaver.Core.Rewriting;
using LayoutWeaver.Core.Rules;
using Mono.Cecil.Cil;
using Mono.Cecil.Rocks;

namespace LayoutWeaver.Core.Passes;

/// <summary>Sends the uses of methods to static methods of a bridge, or to the listeners.</summary>
internal sealed class RedirectPass(WeavePlan plan, ModulePlan module)
{
    private readonly Dictionary<Instruction, Action<MethodDefinition>> rewrites = [];
    private readonly Dictionary<(RuleOrigin, MethodDefinition), StandIn?> standIns = [];
    private readonly Detours detours = new(module.Module);

    public static void Plan(WeavePlan plan, ModulePlan module)
    {
        if (module.Rules.OfType<RedirectRule>().Any())
        {
            new RedirectPass(plan, module).Plan();
        }
    }

    private static int Rank(RedirectRule rule) =>
        (rule.Method.Specificity * 100) + (rule.Type.Specificity * 10) + (rule.In?.Specificity + 1 ?? 0);

    // A call site can adapt the receiver, and nothing else.
    private static bool FitsCallSite(CallBinding binding) =>
        binding.Arguments.Skip(TakesStructByValue(binding) ? 1 : 0)
            .Append(binding.Result).All(each => each.Emit is null);

    private static bool TakesStructByValue(CallBinding binding) =>
        binding.Caller.Self is ByReferenceType
            && binding.Arguments[0] is { Emit: not null, Cost: < Conversion.StandIn };

    private static string? WhyNot(CallSiteUse use, MethodDefinition method) => use switch
    {
        { IsMethodGroup: true } when method is { HasThis: true, DeclaringType.IsValueType: true } =>
            "it is a method group on a struct. Write a lambda there",
        { Struct: null, Constrained: { } receiver } when receiver.MayBeRefStruct() =>
            "its receiver may be a ref struct. Call it on the struct itself",
        _ => null,
    };

    private void Plan()
    {
        var selector = new CallSiteSelector(plan, module);
        var sites = module.Rules.OfType<RedirectRule>().Distinct()
            .ToDictionary(rule => rule, rule => selector.UsesOf(rule, Site(rule)?.Type));
        var claims = sites.SelectMany(each => each.Value.Uses, (each, use) => (use, each.Key));
        var winners = Precedence.Settle(
            claims, Rank, (_, rule) => (object?)Site(rule) ?? "", use => use.Callee.Signature(), plan.Diagnostics);
        foreach (var (use, rule) in winners)
        {
            PlanUse(use, rule, sites[rule].Heir);
        }

        // Delegate may have moved the code to another method of the same type by then.
        var callers = winners.Select(each => each.Subject.Caller.DeclaringType).Distinct().ToList();
        plan.Add(() => callers.SelectMany(type => type.Methods).Where(MethodFacts.HasIl).ForEach(Rewrite));
    }

    private BridgeSite? Site(RedirectRule rule) =>
        rule.To is null ? null : plan.Bridges.Locate(module.Module, rule, rule.To);

    private void PlanUse(CallSiteUse use, RedirectRule rule, TypeDefinition? heir)
    {
        if (use.Resolve() is not { } method)
        {
            return;
        }

        var subject = $"{method.Signature()} in {use.Caller.Signature()}";
        if (WhyNot(use, method) is { } reason)
        {
            var choice = rule.ShimmedSignature is null ? ", or leave it out with 'In'" : "";
            var message = $"The use of {subject} cannot be redirected: {reason}{choice}.";
            plan.Error(DiagnosticCode.UnsupportedMethod, rule, message);
        }
        else if (Site(rule) is not { } site)
        {
            PlanOffer(use, method, heir);
        }
        else if (standIns.GetOrAdd((rule.Origin, method), _ => Bind(rule, site, method, use, heir)) is { } standIn)
        {
            var arguments = use.GenericArguments().ToList();
            module.Changes.Add(new Change(ChangeKind.Redirected, subject, $"{rule.To}.{standIn.Name}"));
            rewrites[use.Instruction] = host =>
            {
                var target = heir is not null && method.HasThis
                    ? detours.ForHeir(use, method, heir, standIn.Refer())
                    : standIn.Refer();
                CallSiteRewrite.Apply(host, use, target.Instantiate(arguments), standIn.TakesStructByValue);
            };
        }
        else if (rule.Origin.IsDefault)
        {
            var message = UnboundDefault.ExplainUse(method, module.Module, site.Assembly, rule.Origin.Project);
            module.Changes.Add(new Change(ChangeKind.Redirected, subject, "throws"));
            Detour(use, () => detours.Refusing(use, method, message, heir));
        }
    }

    private void PlanOffer(CallSiteUse use, MethodDefinition method, TypeDefinition? heir)
    {
        // This use is what an earlier weave's offer falls back on.
        if (use.Caller.DeclaringType.IsHelperClass() && ListenerCall.IsIn(use.Caller))
        {
            return;
        }

        var own = method.UniqueSignature();
        var name = heir is null ? own : heir.DisplayName() + own.Substring(own.IndexOf('#'));
        module.Changes.Add(new Change(ChangeKind.Offered, name, $"in {use.Caller.Signature()}"));
        Detour(use, () => detours.ForListeners(use, method, name, heir));
    }

    private void Detour(CallSiteUse use, Func<MethodDefinition> add)
    {
        var arguments = use.GenericArguments().ToList();
        rewrites[use.Instruction] =
            host => CallSiteRewrite.Apply(host, use, add().Instantiate(arguments), takesStructByValue: false);
    }

    private StandIn? Bind(
        RedirectRule rule, BridgeSite site, MethodDefinition method, CallSiteUse use, TypeDefinition? heir)
    {
        var (names, woven) = (DelegateNames.For(method), module.Module);
        var shape = ForHeir(CallShape.OfUse(method));
        var search = new DelegateSearch(shape, names, site.TypeName, site.Type) { Accepts = FitsCallSite };
        var matches = search.Find();
        if (matches is [var (target, binding, _)])
        {
            plan.Add(() => Access.Grant(woven, target));
            plan.Finally(() => module.Record.Calls.Add((site.Assembly, target.Identity())));
            return new StandIn(target.Name, () => woven.Adopt(target), TakesStructByValue(binding));
        }

        if (rule.Origin.IsDefault && !site.IsLate)
        {
            return null;
        }

        module.Expected.Add(new ExpectedDelegate(rule, site.TypeName, names[0], shape));
        if (!site.IsLate)
        {
            plan.Diagnostics.Add(search.Explain(matches, rule.Location, site.Assembly));
            return null;
        }

        module.RecordLateType(site, kind: "", rule);
        var referenced = ForHeir(use.ShapeAsReferenced(method));
        return new StandIn(names[0], () => site.NameIn(woven, names[0], referenced), TakesStructByValue: false);

        CallShape ForHeir(CallShape declared) =>
            heir is null || declared.Self is null ? declared : new(declared.Method, heir, declared.ReturnType);
    }

    private void Rewrite(MethodDefinition host)
    {
        var planned = host.Body.Instructions.Where(rewrites.ContainsKey).ToList();
        if (planned.Count > 0)
        {
            host.Body.SimplifyMacros();
            planned.ForEach(instruction => rewrites[instruction](host));
            host.Body.OptimizeMacros();
        }
    }

    private sealed record StandIn(string Name, Func<MethodReference> Refer, bool TakesStructByValue);
}
