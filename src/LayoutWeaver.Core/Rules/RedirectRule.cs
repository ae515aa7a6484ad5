using LayoutWeaver.Core.Matching;
using LayoutWeaver.Core.Rules.Reading;

namespace LayoutWeaver.Core.Rules;

/// <summary>Sends the uses of a method, which stays as it is, to a static method of the bridge.</summary>
internal sealed record RedirectRule(TypePattern Type, MemberPattern Method, string To, TypePattern? In) : Rule
{
    public override IEnumerable<string> Replacements => [To];

    public static Rule Read(RuleElement element) =>
        new RedirectRule(
            element.Type(), element.Member("Method"), element.TypeName("To"), element.OptionalType("In"))
        {
            Origin = element.Origin(),
        };
}
