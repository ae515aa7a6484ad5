using System.Xml.Linq;

namespace LayoutWeaver.Core.Rules.Reading;

/// <summary>The rules by element name.</summary>
internal static class RuleCatalog
{
    public static IReadOnlyDictionary<string, Func<RuleElement, Rule>> Readers { get; } =
        new Dictionary<string, Func<RuleElement, Rule>>(StringComparer.OrdinalIgnoreCase)
        {
            ["Check"] = CheckRule.Read,
            ["Delegate"] = DelegateRule.Read,
            ["DelegateNatives"] = DelegateNativesRule.Read,
            ["DeleteReturns"] = DeleteReturnsRule.Read,
            ["Exclude"] = ExcludeRule.Read,
            ["Inject"] = InjectRule.Read,
            ["Keep"] = KeepRule.Read,
            ["Override"] = OverrideRule.Read,
            ["Publicize"] = PublicizeRule.Read,
            ["Redirect"] = RedirectRule.Read,
            ["Refactor"] = RefactorRule.Read,
            ["Rename"] = RenameRule.Read,
            ["Shims"] = ShimsRule.Read,
            ["StaticInitializer"] = StaticInitializerRule.Read,
            ["StubNatives"] = StubNativesRule.Read,
            ["Unseal"] = UnsealRule.Read,
            ["Virtualize"] = VirtualizeRule.Read,
        };

    /// <summary>The attributes that a rule's reader asks for, against which the schema is tested.</summary>
    public static IReadOnlyList<AttributeSyntax> AttributesOf(string name)
    {
        var element = new RuleElement(new XElement(name), name, new ReadingScope(new RuleSource(name), name), []);
        Readers[name](element);
        return element.KnownAttributes;
    }
}
