namespace LayoutWeaver.Core.Planning;

/// <summary>Why a rule found nothing in one module.</summary>
/// <param name="Progress">How far it got: 0 without a type, more with one. The furthest miss is reported.</param>
/// <param name="Cause">A sentence.</param>
internal sealed record Miss(int Progress, string Cause)
{
    public DiagnosticCode Code { get; init; } = DiagnosticCode.RuleMatchesNothing;

    /// <summary>The name to offer alternatives for.</summary>
    public string Written { get; private init; } = "";

    /// <summary>The names that it could have been, enumerated only if the miss is reported.</summary>
    public IEnumerable<string> Alternatives { get; private init; } = [];

    /// <summary>Finds a better account, or null. It may open many files, so it runs only for a report.</summary>
    public Func<Miss?>? Refine { get; init; }

    /// <summary>What to do about it, as a sentence.</summary>
    public string Advice { get; init; } = "Correct the rule, or mark it Optional=\"true\".";

    public Miss Offering(string written, IEnumerable<string> alternatives) =>
        this with { Written = written, Alternatives = alternatives };
}
