using LayoutWeaver.Core.Matching;
using LayoutWeaver.Core.Rules.Reading;

namespace LayoutWeaver.Core.Rules;

/// <summary>Sends a method's calls to the listener that is registered at run time.</summary>
internal sealed record OverrideRule(TypePattern Type, MemberPattern Method, Fallback Fallback) : Rule
{
    public static Rule Read(RuleElement element) =>
        new OverrideRule(element.Type(), element.Member("Method"), element.Keyword("Fallback", Fallback.Default))
        {
            Origin = element.Origin(),
        };
}

/// <summary>What an overridden method does when nobody listens.</summary>
internal enum Fallback
{
    Default,
    Original,
    Throw,
}
