using LayoutWeaver.Core.Rules;

namespace LayoutWeaver.Core.Planning;

/// <summary>Settles which rule gets a subject that several want.</summary>
internal static class Precedence
{
    /// <summary>
    /// The highest rank wins. Rules that tie must have the same <paramref name="effect"/>, or the conflict is reported.
    /// Default rules count only where there is no other. Subjects keep the order in which they were first claimed.
    /// </summary>
    public static IReadOnlyList<(TSubject Subject, TRule Rule)> Settle<TSubject, TRule>(
        IEnumerable<(TSubject Subject, TRule Rule)> claims,
        Func<TRule, int> rank,
        Func<TSubject, TRule, object> effect,
        Func<TSubject, string> describe,
        DiagnosticBag diagnostics)
        where TRule : Rule
    {
        var winners = new List<(TSubject, TRule)>();
        var reported = new HashSet<(RuleOrigin, RuleOrigin)>();
        foreach (var all in claims.GroupBy(claim => claim.Subject, claim => claim.Rule))
        {
            var rivals = all.All(rule => rule.Origin.IsDefault) ? all : all.Where(rule => !rule.Origin.IsDefault);
            var (subject, best) = (all.Key, rivals.Max(rank));
            var winner = rivals.First(rule => rank(rule) == best);
            var ties = rivals.Where(rule => !ReferenceEquals(rule, winner) && rank(rule) == best);
            foreach (var rival in ties.Where(rule => !effect(subject, rule).Equals(effect(subject, winner))))
            {
                if (reported.Add((winner.Origin, rival.Origin)))
                {
                    diagnostics.Error(
                        DiagnosticCode.RulesConflict,
                        rival.Location,
                        $"Two rules want {describe(subject)}: {Describe(winner)} and {Describe(rival)}. "
                            + "Remove one, or make it narrower.");
                }
            }

            winners.Add((subject, winner));
        }

        return winners;
    }

    private static string Describe(Rule rule) =>
        $"{rule} at {rule.Location}{(rule.Origin.Project is { } project ? $" (project {project})" : "")}";
}
