using LayoutWeaver.Core.Matching;
using LayoutWeaver.Core.Rules.Reading;

namespace LayoutWeaver.Core.Rules;

/// <summary>Makes instance methods virtual, so that a mocking library can override them.</summary>
internal sealed record VirtualizeRule(TypePattern Type, MemberPattern? Method) : Rule
{
    public static Rule Read(RuleElement element) =>
        new VirtualizeRule(element.Type(), element.OptionalMember("Method")) { Origin = element.Origin() };
}
