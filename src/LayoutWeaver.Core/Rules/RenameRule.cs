using LayoutWeaver.Core.Matching;
using LayoutWeaver.Core.Rules.Reading;

namespace LayoutWeaver.Core.Rules;

/// <summary>Moves a type aside, so that a replacement answers to its name.</summary>
internal sealed record RenameRule(TypePattern Type, string? To, string? With) : Rule
{
    public override IEnumerable<string> Replacements => With is null ? [] : [With];

    public static Rule Read(RuleElement element) =>
        new RenameRule(element.Type(), element.OptionalTypeName("To"), element.OptionalTypeName("With"))
        {
            Origin = element.Origin(),
        };
}
