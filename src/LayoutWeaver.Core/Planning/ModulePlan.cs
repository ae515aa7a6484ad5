using LayoutWeaver.Core.Binding;
using LayoutWeaver.Core.Matching;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Records;
using LayoutWeaver.Core.Rules;

namespace LayoutWeaver.Core.Planning;

/// <summary>One module's share of a <see cref="WeavePlan"/>, and what its passes tell each other.</summary>
internal sealed class ModulePlan
{
    private readonly Lazy<TypeIndex<TypeDefinition>> types;
    private readonly Lazy<MethodClaims> claims;

    public ModulePlan(WeaveTarget target, WeavePlan plan)
    {
        (Module, Record) = (target.Module, WeaveRecord.Read(target.Module, plan.Diagnostics) ?? new());
        types = new(() => new TypeIndex<TypeDefinition>(Module.GetTypes()));
        claims = new(() => new MethodClaims(plan, this));
        var applied = new HashSet<string>(Record.Rules);
        var byState =
            target.Rules.Where(rule => rule is not CheckRule).ToLookup(rule => applied.Contains(rule.Origin.Text));
        Rules = [.. byState[false].Where(rule => rule.Concerns(Module))];
        foreach (var rule in byState[true])
        {
            plan.Matcher.Matched(rule);
        }
    }

    public ModuleDefinition Module { get; }

    /// <summary>The rules that change it, less those that an earlier weave has applied.</summary>
    public IReadOnlyList<Rule> Rules { get; }

    /// <summary>The types of the input.</summary>
    public TypeIndex<TypeDefinition> Types => types.Value;

    /// <summary>What earlier weaves did. Passes add what later builds must know.</summary>
    public WeaveRecord Record { get; }

    public List<Change> Changes { get; } = [];

    /// <summary>Settled on first use, which is after Keep and Exclude have said which types go.</summary>
    public MethodClaims Claims => claims.Value;

    /// <summary>The delegates that were not found, or not looked for because their bridge comes later.</summary>
    public List<ExpectedDelegate> Expected { get; } = [];

    /// <summary>The classes of this module that hold delegates, with the type that each serves.</summary>
    public List<(TypeDefinition Served, TypeDefinition Class)> DelegateClasses { get; } = [];

    /// <summary>
    /// The outermost types that lose code, and so may be left with unused lambdas and state machines.
    /// </summary>
    public HashSet<TypeDefinition> Thinned { get; } = [];

    /// <summary>The types that Rename and Refactor put others in place of.</summary>
    public List<TypeReplacement> Replacements { get; } = [];

    /// <summary>Notes that a later build must find this type in its bridge.</summary>
    public void RecordLateType(BridgeSite site, string kind, Rule rule)
    {
        var late = new LateType(site.Assembly, TypeLookup.MetadataName(site.TypeName), kind, rule.Origin.Text);
        if (!Record.LateTypes.Contains(late))
        {
            Record.LateTypes.Add(late);
        }
    }
}
