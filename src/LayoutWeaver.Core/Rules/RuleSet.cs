namespace LayoutWeaver.Core.Rules;

/// <summary>Everything that a group of rules files declares.</summary>
/// <param name="TopLevel">The rules directly under <c>&lt;LayoutWeaver&gt;</c>.</param>
/// <param name="Assemblies">The <c>&lt;Assembly&gt;</c> elements.</param>
/// <param name="Files">
/// Every file that was read or looked for, imports included: the inputs of an incremental build.
/// </param>
/// <param name="HasInactiveRules">Whether a <c>When</c> switched something off.</param>
internal sealed record RuleSet(
    IReadOnlyList<Rule> TopLevel,
    IReadOnlyList<AssemblyRules> Assemblies,
    IReadOnlyList<string> Files,
    bool HasInactiveRules)
{
    public static RuleSet Empty { get; } = new([], [], [], HasInactiveRules: false);

    public IEnumerable<Rule> All => TopLevel.Concat(Assemblies.SelectMany(assembly => assembly.Rules));

    /// <summary>The rules of every <c>&lt;Assembly&gt;</c> element that names this assembly.</summary>
    public IReadOnlyList<Rule> ForAssembly(string name) =>
        [.. Assemblies.Where(assembly => assembly.Matches(name)).SelectMany(assembly => assembly.Rules)];
}
