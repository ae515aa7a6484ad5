using LayoutWeaver.Core.Matching;
using LayoutWeaver.Core.Rules.Reading;

namespace LayoutWeaver.Core.Rules;

/// <summary>Copies types from a referenced assembly.</summary>
internal sealed record InjectRule(TypePattern Type, string From) : Rule
{
    public static Rule Read(RuleElement element) =>
        new InjectRule(element.Type(), element.Text("From")) { Origin = element.Origin() };
}
