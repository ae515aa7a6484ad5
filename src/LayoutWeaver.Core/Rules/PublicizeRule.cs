using LayoutWeaver.Core.Matching;
using LayoutWeaver.Core.Rules.Reading;

namespace LayoutWeaver.Core.Rules;

/// <summary>Makes types and their members public.</summary>
internal sealed record PublicizeRule(TypePattern Type, MemberPattern? Member) : Rule
{
    public static Rule Read(RuleElement element) =>
        new PublicizeRule(element.Type(), element.OptionalMember("Member")) { Origin = element.Origin() };
}
