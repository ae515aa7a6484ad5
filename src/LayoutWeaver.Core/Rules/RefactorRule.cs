using LayoutWeaver.Core.Matching;
using LayoutWeaver.Core.Rules.Reading;

namespace LayoutWeaver.Core.Rules;

/// <summary>Makes every reference to a type mean another.</summary>
internal sealed record RefactorRule(TypePattern Type, string To) : Rule
{
    public override IEnumerable<string> Replacements => [To];

    public static Rule Read(RuleElement element) =>
        new RefactorRule(element.Type(), element.TypeName("To")) { Origin = element.Origin() };
}
