using LayoutWeaver.Core.Matching;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Rules;

namespace LayoutWeaver.Core.Planning;

/// <summary>Matches rules to types, and reports those that match in none of the modules woven together.</summary>
internal sealed class RuleMatcher(Removals removals, IAssemblySet assemblies)
{
    private readonly HashSet<RuleOrigin> matched = [];
    private readonly List<(RuleOrigin Rule, Miss Miss)> misses = [];

    public void Matched(Rule rule) => matched.Add(rule.Origin);

    public void Missed(Rule rule, Miss miss) => misses.Add((rule.Origin, miss));

    /// <summary>Notes a match if there are results, and the miss if not.</summary>
    public IReadOnlyList<T> Expect<T>(Rule rule, IEnumerable<T> results, Miss miss)
    {
        var all = results.ToList();
        if (all.Count > 0)
        {
            Matched(rule);
        }
        else
        {
            Missed(rule, miss);
        }

        return all;
    }

    /// <summary>The types that a rule looks in, less the dropped ones. It has yet to find something there.</summary>
    public IReadOnlyList<T> Candidates<T>(
        Rule rule, TypePattern pattern, TypeIndex<T> types, string place, Func<Miss?>? refine = null)
        where T : TypeReference
    {
        var found = types.Find(pattern);
        var kept =
            found.Where(type => type is not TypeDefinition definition || !removals.Contains(definition)).ToList();
        if (found.Count == 0)
        {
            var names = types.All.Where(type => !type.IsCompilerMade()).Select(type => type.DisplayName());
            var but = pattern.Except.Count == 0 ? "" : ", but for those in 'Except'";
            var miss = new Miss(0, $"No type {place} matches '{pattern}'{but}.") { Refine = refine };
            Missed(rule, miss.Offering(pattern.Text, names));
        }
        else if (kept.Count < found.Count)
        {
            Matched(rule);
        }

        return kept;
    }

    public IReadOnlyList<TypeDefinition> Candidates(Rule rule, TypePattern pattern, ModulePlan module)
    {
        var place = $"in {module.Module.AssemblyName()}";

        // A misspelt exception would leave its type in, so each must match as a rule must.
        foreach (var except in pattern.Except)
        {
            Types(rule with { Origin = rule.Origin with { Text = except.Text } }, except, module.Types, place);
        }

        return Candidates(
            rule, pattern, module.Types, place, () => Elsewhere.Type(pattern, module.Module, assemblies));
    }

    /// <summary>The types of a rule that needs nothing more than a type to match.</summary>
    public IReadOnlyList<T> Types<T>(Rule rule, TypePattern pattern, TypeIndex<T> types, string place)
        where T : TypeReference =>
        Noted(rule, Candidates(rule, pattern, types, place));

    public IReadOnlyList<TypeDefinition> Types(Rule rule, TypePattern pattern, ModulePlan module) =>
        Noted(rule, Candidates(rule, pattern, module));

    public void Report(DiagnosticBag diagnostics)
    {
        var unmatched = misses.Where(each => !each.Rule.IsOptional && !matched.Contains(each.Rule));
        foreach (var rule in unmatched.GroupBy(each => each.Rule, each => each.Miss))
        {
            var furthest = rule.GroupBy(miss => miss.Progress).OrderBy(group => group.Key).Last();
            var refined = furthest.Select(each => each.Refine?.Invoke()).WhereNotNull().FirstOrDefault();
            var miss = refined ?? furthest.First();
            var hint = refined is null
                ? Suggestions.DidYouMean(miss.Written, furthest.SelectMany(each => each.Alternatives))
                : "";
            diagnostics.Error(miss.Code, rule.Key.Location, $"{miss.Cause}{hint} {miss.Advice}".TrimEnd());
        }
    }

    private IReadOnlyList<T> Noted<T>(Rule rule, IReadOnlyList<T> found)
    {
        if (found.Count > 0)
        {
            Matched(rule);
        }

        return found;
    }
}
