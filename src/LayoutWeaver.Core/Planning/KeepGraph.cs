using LayoutWeaver.Core.Binding;
using LayoutWeaver.Core.Matching;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Rules;

namespace LayoutWeaver.Core.Planning;

/// <summary>What <c>Keep</c> and <c>Exclude</c> make of the modules that are woven together.</summary>
internal sealed class KeepGraph
{
    private readonly WeavePlan plan;
    private readonly ILookup<ModulePlan, (TypeDefinition Type, Rule Rule)> decisions;
    private readonly HashSet<TypeDefinition> excluded;

    public KeepGraph(WeavePlan plan)
    {
        this.plan = plan;
        decisions = plan.Modules.SelectMany(module => Decide(module).Select(each => (module, each)))
            .ToLookup(pair => pair.module, pair => pair.each);
        excluded = [.. plan.Modules.SelectMany(Excluded).SelectMany(each => each.Type.SelfAndNested())];
    }

    public IEnumerable<(TypeDefinition Type, Rule Rule)> Excluded(ModulePlan module) =>
        decisions[module].Where(each => each.Rule is ExcludeRule);

    /// <summary>The types that stay, each with the type that needs it (null for a root).</summary>
    public Dictionary<TypeDefinition, TypeDefinition?> Reach()
    {
        var delegating = new HashSet<ModuleDefinition>(
            plan.Modules.Where(module => module.Rules.Any(rule => rule is DelegateRule or DelegateNativesRule))
                .Select(module => module.Module));
        return TypeDependencies.Closure(
            plan.Modules.SelectMany(Roots),
            type => plan.IsTarget(type.Module) && !excluded.Contains(type),
            type => TypeDependencies.Of(type)
                .Concat(delegating.Contains(type.Module) ? Named(DelegateNames.ClassFor(type)) : []));
    }

    private IEnumerable<TypeReference> Roots(ModulePlan module)
    {
        // A module without Keep stays whole, so all of it counts.
        var named = module.Rules.OfType<KeepRule>().Any()
            ? from decision in decisions[module]
              from type in decision.Type.SelfAndNested()
              where decision.Rule is KeepRule keep && keep.Type?.LeavesOut(type) != true
              select type
            : module.Types.All;
        var replacements = module.Rules.SelectMany(rule => rule.Replacements).SelectMany(Named);
        return named.Concat(replacements).Concat(TypeDependencies.AlwaysNeededBy(module.Module));
    }

    private IEnumerable<TypeDefinition> Named(string name) =>
        plan.Modules.SelectMany(module => module.Types.Find(new TypePattern(name))).SelectMany(TypeFacts.SelfAndNested);

    private IReadOnlyList<(TypeDefinition Subject, Rule Rule)> Decide(ModulePlan module)
    {
        var entry = module.Module.EntryPoint?.DeclaringType.SelfAndEnclosing().ToList() ?? [];
        var claims = module.Rules.SelectMany(rule => (rule switch
        {
            KeepRule keep => Kept(module, keep),
            ExcludeRule exclude => plan.Matcher.Types(rule, exclude.Type, module)
                .Where(type =>
                    type.Name != TypeFacts.GlobalTypeName && (exclude.Type.IsExact || !entry.Contains(type))),
            _ => [],
        }).Select(type => (type, rule)));
        return plan.Settle(claims, Rank, (_, rule) => rule.GetType());

        // Between globs, Exclude cuts a hole in Keep.
        static int Rank(Rule rule) => rule switch
        {
            KeepRule { Type.IsExact: true } or ExcludeRule { Type.IsExact: true } => 2,
            ExcludeRule => 1,
            _ => 0,
        };
    }

    private IEnumerable<TypeDefinition> Kept(ModulePlan module, KeepRule rule)
    {
        if (rule.DerivedFrom is not { } ancestor)
        {
            return rule.Type is null ? [] : plan.Matcher.Types(rule, rule.Type, module);
        }

        var candidates = rule.Type is null
            ? module.Types.All.Where(type => !type.IsCompilerMade())
            : plan.Matcher.Candidates(rule, rule.Type, module);
        return plan.Matcher.Expect(
            rule,
            candidates.Where(type => Ancestors(type).Any(ancestor.Matches)),
            new Miss(0, $"No type in {module.Module.AssemblyName()} derives from '{ancestor}'.")
                .Offering(ancestor.Text, candidates.SelectMany(Ancestors).Select(type => type.DisplayName())));

        static IEnumerable<TypeReference> Ancestors(TypeDefinition type) =>
            type.SelfAndSupertypes().Select(each => each.GetElementType());
    }
}
