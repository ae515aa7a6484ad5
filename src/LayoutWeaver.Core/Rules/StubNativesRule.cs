using LayoutWeaver.Core.Matching;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Rules.Reading;

namespace LayoutWeaver.Core.Rules;

/// <summary>Overrides every native that is not delegated.</summary>
internal sealed record StubNativesRule(TypePattern? Type, LibraryName? Library, Fallback Fallback) : Rule
{
    public static Rule Read(RuleElement element) => new StubNativesRule(
        element.OptionalType(),
        element.OptionalLibrary("Library"),
        element.Keyword("Fallback", Fallback.Default))
    {
        Origin = element.Origin(),
    };
}
