using LayoutWeaver.Core.Matching;
using LayoutWeaver.Core.Rules.Reading;

namespace LayoutWeaver.Core.Rules;

/// <summary>Sends the uses of a method, which stays as it is, to a static method or to the listeners.</summary>
internal sealed record RedirectRule(TypePattern Type, MemberPattern Method, string? To, TypePattern? In) : Rule
{
    public override IEnumerable<string> Replacements => To is null ? [] : [To];

    public static Rule Read(RuleElement element) =>
        new RedirectRule(
            element.Type(), element.Member("Method"), element.OptionalTypeName("To"), element.OptionalType("In"))
        {
            Origin = element.Origin(),
        };
}
