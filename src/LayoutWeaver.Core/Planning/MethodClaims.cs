using LayoutWeaver.Core.Binding;
using LayoutWeaver.Core.Matching;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Rules;

namespace LayoutWeaver.Core.Planning;

/// <summary>For each method of a module, the one rule that replaces or removes it.</summary>
internal sealed class MethodClaims
{
    private readonly MethodSelector selector;
    private readonly IReadOnlyList<(MethodDefinition Method, Rule Rule)> winners;
    private readonly ILookup<MethodDefinition, StubNativesRule> stubs;
    private readonly HashSet<MethodDefinition> taken;

    public MethodClaims(WeavePlan plan, ModulePlan module)
    {
        selector = new MethodSelector(plan, module);
        stubs = Settle(module.Rules.OfType<StubNativesRule>())
            .ToLookup(each => each.Method, each => (StubNativesRule)each.Rule);
        winners =
        [
            .. Settle(module.Rules.Where(rule => rule is not StubNativesRule))
                .Where(each => !each.Rule.Origin.IsDefault || StubOf(each.Method) is not { Origin.IsDefault: false }),
        ];
        taken = [.. winners.Select(each => each.Method)];

        IReadOnlyList<(MethodDefinition Method, Rule Rule)> Settle(IEnumerable<Rule> rules) => plan.Settle(
            rules.SelectMany(selector.MethodsOf, (rule, method) => (method, rule)),
            Rank,
            (method, rule) => Effect(plan.Bridges, method, rule));
    }

    /// <summary>The natives for <c>StubNatives</c>, which gets only what no other rule has taken.</summary>
    public IEnumerable<(MethodDefinition Method, StubNativesRule Rule)> Stubs =>
        stubs.Where(each => !taken.Contains(each.Key)).Select(each => (each.Key, each.First()));

    public IEnumerable<(MethodDefinition Method, TRule Rule)> Of<TRule>()
        where TRule : Rule => winners.Where(each => each.Rule is TRule).Select(each => (each.Method, (TRule)each.Rule));

    public NativeMethod NativeOf(MethodDefinition method) => selector.Natives[method];

    public StubNativesRule? StubOf(MethodDefinition method) => stubs[method].FirstOrDefault();

    /// <summary>Gives up the claim on a native that has no delegate.</summary>
    public void Release(MethodDefinition method) => taken.Remove(method);

    // The more exact method first, then the more exact type, and only then the kind of rule.
    private static int Rank(Rule rule) => rule switch
    {
        DelegateRule each => Rank(each.Method.Specificity, each.Type, kind: 2),
        DelegateNativesRule each => Rank(0, each.Type, kind: each is { Type: not null, Library: not null } ? 4 : 3),
        OverrideRule each => Rank(each.Method.Specificity, each.Type, kind: 0),
        DeleteReturnsRule each => Rank(0, each.Type, kind: 1),
        StubNativesRule each => Rank(0, each.Type, kind: (each.Type is null ? 0 : 1) + (each.Library is null ? 0 : 2)),
        _ => 0,
    };

    private static int Rank(int method, TypePattern? type, int kind) =>
        (method * 100) + ((type?.Specificity ?? 0) * 10) + kind;

    private static object Effect(BridgeLocator bridges, MethodDefinition method, Rule rule)
    {
        return rule switch
        {
            DelegateRule each => Destination(each.To),
            DelegateNativesRule each => (Destination(each.To), each.Library is null, each.Missing),
            OverrideRule each => each.Fallback,
            StubNativesRule each => each.Fallback,
            _ => rule.GetType(),
        };

        BridgeSite Destination(string? to) =>
            bridges.Locate(method.Module, rule, to ?? DelegateNames.ClassFor(method.DeclaringType));
    }
}
