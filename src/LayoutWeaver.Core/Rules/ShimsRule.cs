using LayoutWeaver.Core.Rules.Reading;

namespace LayoutWeaver.Core.Rules;

/// <summary>Changes nothing itself: it lets shims of the framework's members reach an assembly.</summary>
internal sealed record ShimsRule : Rule
{
    public static Rule Read(RuleElement element) => new ShimsRule { Origin = element.Origin() };
}
