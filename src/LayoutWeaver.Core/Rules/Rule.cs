namespace LayoutWeaver.Core.Rules;

/// <summary>
/// One element of a rules file. Each kind is a record in this folder and a line in <see cref="Reading.RuleCatalog"/>.
/// </summary>
internal abstract record Rule
{
    public required RuleOrigin Origin { get; init; }

    public SourceLocation Location => Origin.Location;

    /// <summary>For a rule that the build derived from a <c>Shim.For</c>, the signature of its member.</summary>
    public string? ShimmedSignature { get; init; }

    /// <summary>The types that the rule puts in place of others, which <c>Keep</c> must not drop.</summary>
    public virtual IEnumerable<string> Replacements => [];

    /// <summary>The files that the rule reads, which are inputs of an incremental build.</summary>
    public virtual IEnumerable<string> InputFiles => [];

    public sealed override string ToString() => Origin.Text;
}
