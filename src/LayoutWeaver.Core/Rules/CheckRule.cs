using LayoutWeaver.Core.Loading;
using LayoutWeaver.Core.Matching;
using LayoutWeaver.Core.Rules.Reading;

namespace LayoutWeaver.Core.Rules;

/// <summary>Changes nothing: it holds the woven assembly to a published API and to a list of bans.</summary>
/// <param name="Api">The full paths of the API's files and folders.</param>
/// <param name="Libraries">The same for the libraries that come with the assembly.</param>
/// <param name="IgnoredNamespaces">Namespaces whose findings do not count.</param>
/// <param name="Bans">The <c>&lt;Forbid&gt;</c> and <c>&lt;Discourage&gt;</c> children.</param>
internal sealed record CheckRule(
    IReadOnlyList<string> Api,
    IReadOnlyList<string> Libraries,
    IReadOnlyList<string> IgnoredNamespaces,
    IReadOnlyList<Ban> Bans) : Rule
{
    public const string Forbid = "Forbid";
    public const string Discourage = "Discourage";

    public override IEnumerable<string> InputFiles => Api.Concat(Libraries).SelectMany(AssemblyPaths.Expand);

    public static Rule Read(RuleElement element)
    {
        var (api, libraries) = (Paths(element, "Api"), Paths(element, "UsesLibrary"));
        var ignored = element.OptionalList("IgnoreNamespace");
        var children = element.Children([Forbid, Discourage]).ToList();
        element.Require(
            api.Count > 0 || (children.Count > 0 && libraries.Count == 0),
            children.Count > 0 ? "'Api'" : "'Api', or a <Forbid> or <Discourage> inside it");

        var bans = children.Select(child => Ban.Read(child.Element, isError: child.Name == Forbid)).OfType<Ban>();
        return new CheckRule(api, libraries, ignored, [.. bans]) { Origin = element.Origin() };
    }

    // Path.Combine would throw on .NET Framework for a character that no path may hold; such a file is just not found.
    private static List<string> Paths(RuleElement element, string attribute) =>
    [
        .. element.OptionalList(attribute).Select(path => path.IndexOfAny(Path.GetInvalidPathChars()) >= 0
            ? path
            : Path.Combine(Path.GetDirectoryName(element.Scope.File) ?? "", path.Replace('\\', '/'))),
    ];
}

/// <summary>A type or member that must not be used (an error), or should not (a warning).</summary>
internal sealed record Ban(TypePattern Type, MemberPattern? Member, bool IsError, RuleOrigin Origin)
{
    /// <summary>Returns null for an element that is faulty or switched off.</summary>
    public static Ban? Read(RuleElement element, bool isError)
    {
        var ban = new Ban(element.Type(), element.OptionalMember("Member"), isError, element.Origin());
        return element.Finish() ? ban : null;
    }
}
