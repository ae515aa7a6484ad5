using LayoutWeaver.Core.Matching;
using LayoutWeaver.Core.Rules.Reading;

namespace LayoutWeaver.Core.Rules;

/// <summary>Removes the methods that return a type.</summary>
internal sealed record DeleteReturnsRule(TypePattern Type, TypePattern Returns) : Rule
{
    public static Rule Read(RuleElement element) =>
        new DeleteReturnsRule(element.Type(), element.Type("Returns")) { Origin = element.Origin() };
}
