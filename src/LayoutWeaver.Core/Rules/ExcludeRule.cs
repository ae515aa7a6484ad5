using LayoutWeaver.Core.Matching;
using LayoutWeaver.Core.Rules.Reading;

namespace LayoutWeaver.Core.Rules;

/// <summary>Drops a type, and stops the dependency walk there.</summary>
internal sealed record ExcludeRule(TypePattern Type) : Rule
{
    public static Rule Read(RuleElement element) => new ExcludeRule(element.Type()) { Origin = element.Origin() };
}
