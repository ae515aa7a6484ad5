namespace LayoutWeaver.Core.Rules.Reading;

/// <summary>What an element takes from the file and the elements around it.</summary>
internal sealed record ReadingScope(RuleSource Source, string File)
{
    public string? Bridge { get; init; }

    public bool IsDefault { get; init; }

    public string? NeededReference { get; init; }

    /// <summary>Where the rules of the enclosing <c>&lt;Assembly&gt;</c> go; null at the top level.</summary>
    public List<Rule>? AssemblyRules { get; init; }

    /// <summary>False inside an element that <c>When</c> switched off, whose syntax is still checked.</summary>
    public bool IsActive { get; init; } = true;

    /// <summary>The files being read, outermost first.</summary>
    public IReadOnlyList<string> ImportChain { get; init; } = [];
}
