using LayoutWeaver.Core.Matching;
using LayoutWeaver.Core.Rules.Reading;

namespace LayoutWeaver.Core.Rules;

/// <summary>Removes <c>sealed</c> from classes and their overrides.</summary>
internal sealed record UnsealRule(TypePattern Type) : Rule
{
    public static Rule Read(RuleElement element) => new UnsealRule(element.Type()) { Origin = element.Origin() };
}
