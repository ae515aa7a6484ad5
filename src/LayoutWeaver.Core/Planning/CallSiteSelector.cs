using LayoutWeaver.Core.Matching;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Rules;

namespace LayoutWeaver.Core.Planning;

/// <summary>The uses that a <c>Redirect</c> rule names.</summary>
/// <param name="Uses">The uses.</param>
/// <param name="Heir">The rule's type, if they name a base class of it and so may have other receivers too.</param>
internal sealed record CallSites(IReadOnlyList<CallSiteUse> Uses, TypeDefinition? Heir);

/// <summary>Finds the uses in a module that a <c>Redirect</c> rule names.</summary>
internal sealed class CallSiteSelector
{
    private readonly WeavePlan plan;
    private readonly string assembly;
    private readonly ILookup<TypeReference, CallSiteUse> usesByOwner;
    private readonly TypeIndex<TypeReference> owners;

    public CallSiteSelector(WeavePlan plan, ModulePlan module)
    {
        (this.plan, assembly) = (plan, module.Module.AssemblyName());
        usesByOwner = module.Types.All
            .Where(type => !plan.Removals.Contains(type))
            .SelectMany(type => type.Methods)
            .SelectMany(CallSiteUse.In)
            .ToLookup(use => use.Owner);
        owners = new TypeIndex<TypeReference>(usesByOwner.Select(group => group.Key));
    }

    /// <summary>Leaves out the uses inside <paramref name="standIns"/>, the class that the rule leads to.</summary>
    public CallSites UsesOf(RedirectRule rule, TypeDefinition? standIns)
    {
        var types = plan.Matcher.Candidates(rule, rule.Type, owners, $"whose methods {assembly} uses");
        ReportAbsentAssemblies(rule, types);
        var (named, heir) = Named(rule, types) is { Count: > 0 } own ? new CallSites(own, null) : Inherited(rule);
        if (named.Count == 0)
        {
            var used = types.SelectMany(type => usesByOwner[type]).Select(use => use.Callee.Name);
            var miss = new Miss(
                types.Count > 0 ? 1 : -1, $"{assembly} uses no method of {rule.Type} that matches '{rule.Method}'.");
            plan.Matcher.Missed(rule, miss.Offering(rule.Method.Text, used));
            return new CallSites([], null);
        }

        var uses = named.Where(use => !SourceOf(use).IsWithin(standIns));
        var wanted = plan.Matcher.Expect(
            rule,
            uses.Where(use => rule.In?.Matches(SourceOf(use)) != false),
            new Miss(2, $"'{rule.Method}' is not used in {rule.In?.Text ?? $"any type but {rule.To}"}.")
                .Offering(rule.In?.Text ?? "", uses.Select(use => SourceOf(use).DisplayName())));
        return new CallSites(wanted, heir);
    }

    /// <summary>Lambdas and state machines count as the type whose source holds them.</summary>
    private static TypeDefinition SourceOf(CallSiteUse use) =>
        use.Caller.DeclaringType.SelfAndEnclosing().FirstOrDefault(type => !type.IsCompilerMade())
        ?? use.Caller.DeclaringType;

    private List<CallSiteUse> Named(RedirectRule rule, IEnumerable<TypeReference> types)
    {
        var usesByMethod = types.SelectMany(owner => usesByOwner[owner]).ToLookup(use => use.Resolve());
        var used = usesByMethod.Select(group => group.Key).WhereNotNull().ToList();
        return [.. rule.Method.Select(used).SelectMany(method => usesByMethod[method])];
    }

    /// <summary>Compiled code names a method by the class that first declares it, whatever the receiver.</summary>
    private CallSites Inherited(RedirectRule rule)
    {
        var mayBeInherited = rule is { Type.IsExact: true, Method.IsExact: true, ShimmedSignature: null }
            && usesByOwner.SelectMany(uses => uses).Any(use => rule.Method.Matches(use.Callee.GetElementMethod()));
        var heir = mayBeInherited ? plan.Assemblies.FindType(rule.Type) : null;
        if (heir is not { IsValueType: false, HasGenericParameters: false })
        {
            return new CallSites([], null);
        }

        var ancestors = (heir.IsInterface ? heir.SelfAndSupertypes() : heir.SelfAndBases()).Skip(1)
            .Where(type => !type.IsGenericInstance)
            .SelectMany(type => owners.Find(new TypePattern(type.DottedName())));
        return new CallSites(Named(rule, ancestors).FindAll(use => !use.Callee.IsInstanceConstructor()), heir);
    }

    // Even under Optional, since the rule does match, and the real member would run.
    private void ReportAbsentAssemblies(RedirectRule rule, IEnumerable<TypeReference> types)
    {
        foreach (var type in types.Where(type => type.TryResolve() is null))
        {
            if (usesByOwner[type].Any(use => rule.Method.Matches(use.Callee.GetElementMethod())))
            {
                var message = $"{assembly} uses {type.DisplayName()}, which cannot be redirected: it is not found in "
                    + $"the assembly {type.AssemblyName()}, or that is absent. Add a reference to it.";
                plan.Error(DiagnosticCode.AssemblyNotFound, rule, message);
                plan.Matcher.Matched(rule);
            }
        }
    }
}
