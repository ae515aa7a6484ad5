using LayoutWeaver.Core.Matching;

namespace LayoutWeaver.Core.Rules;

/// <summary>An <c>&lt;Assembly&gt;</c> element: the rules for the references whose names match.</summary>
internal sealed record AssemblyRules(Glob Name, IReadOnlyList<Rule> Rules, RuleOrigin Origin)
{
    /// <summary>The runtime identifier whose file is woven and run, in place of the one for this system.</summary>
    public string? Runtime { get; init; }

    /// <summary>The assemblies that the name leaves out.</summary>
    public IReadOnlyList<Glob> Except { get; init; } = [];

    public bool Matches(string assembly) => Name.Matches(assembly) && !Except.Any(glob => glob.Matches(assembly));
}
