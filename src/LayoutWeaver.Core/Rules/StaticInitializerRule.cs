using LayoutWeaver.Core.Matching;
using LayoutWeaver.Core.Rules.Reading;

namespace LayoutWeaver.Core.Rules;

/// <summary>Keeps a static constructor from running by itself.</summary>
internal sealed record StaticInitializerRule(TypePattern Type, InitializerMode Mode) : Rule
{
    public static Rule Read(RuleElement element) =>
        new StaticInitializerRule(element.Type(), element.Keyword<InitializerMode>("Mode"))
        {
            Origin = element.Origin(),
        };
}

internal enum InitializerMode
{
    Skip,
    Defer,
}
