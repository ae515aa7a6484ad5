using LayoutWeaver.Core.Matching;

namespace LayoutWeaver.Core.Rules;

/// <summary>What every rule has, whether it says so itself or takes it from the elements around it.</summary>
/// <param name="Location">Where the element starts.</param>
/// <param name="Text">The element in one spelling, whatever its layout, letter case and attribute order.</param>
/// <param name="IsOptional">Whether it may match nothing.</param>
/// <param name="Bridge">The assembly that the nearest <c>Bridge</c> attribute names.</param>
/// <param name="Project">The assembly name of the project that declared it; null outside a build.</param>
internal sealed record RuleOrigin(
    SourceLocation Location, string Text, bool IsOptional, string? Bridge, string? Project)
{
    /// <summary>How <see cref="Text"/>, and so the record, marks a default rule.</summary>
    public const string DefaultMark = " Default=\"true\"";

    /// <summary>Whether it yields to every other rule, and never fails a build.</summary>
    public bool IsDefault { get; init; }

    /// <summary>The assembly that a module must refer to, or the rule passes it over.</summary>
    public Glob? NeededReference { get; init; }
}
