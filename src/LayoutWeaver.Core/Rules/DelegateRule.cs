using LayoutWeaver.Core.Matching;
using LayoutWeaver.Core.Rules.Reading;

namespace LayoutWeaver.Core.Rules;

/// <summary>Moves a method's body to <c>Method_Original</c>, and calls a static method of the bridge instead.</summary>
internal sealed record DelegateRule(TypePattern Type, MemberPattern Method, string? To) : Rule
{
    public override IEnumerable<string> Replacements => To is null ? [] : [To];

    public static Rule Read(RuleElement element) =>
        new DelegateRule(element.Type(), element.Member("Method"), element.OptionalTypeName("To"))
        {
            Origin = element.Origin(),
        };
}
