using LayoutWeaver.Core.Matching;
using LayoutWeaver.Core.Rules.Reading;

namespace LayoutWeaver.Core.Rules;

/// <summary>Names roots: the output holds only these types and what they depend on.</summary>
internal sealed record KeepRule(TypePattern? Type, TypePattern? DerivedFrom) : Rule
{
    public static Rule Read(RuleElement element)
    {
        var (type, derivedFrom) = (element.OptionalType(), element.OptionalType("DerivedFrom"));
        element.Require(type is not null || derivedFrom is not null, "'Type' or 'DerivedFrom'");
        return new KeepRule(type, derivedFrom) { Origin = element.Origin() };
    }
}
