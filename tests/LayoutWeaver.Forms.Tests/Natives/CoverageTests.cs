using System.Reflection;
using System.Text;
using System.Xml.Linq;

namespace LayoutWeaver.Forms.Tests.Natives;

/// <summary>Keeps the manual's lists in step with the bridge. With UPDATE_DOCS=1, the test writes them.</summary>
public class CoverageTests
{
    private const string Rules = "src/LayoutWeaver.Forms/LayoutWeaver.Forms.imports.xml";
    private const string ListsStart = "## Built";

    [Test]
    public void TheManualListsWhatIsBuiltAndWhatDoesNothing()
    {
        var path = Repository.PathOf("docs/forms-coverage.md");
        var page = File.ReadAllText(path).ReplaceLineEndings("\n");
        var expected = page[..page.IndexOf(ListsStart, StringComparison.Ordinal)] + Lists();
        if (Environment.GetEnvironmentVariable("UPDATE_DOCS") == "1")
        {
            File.WriteAllText(path, page = expected);
        }

        Assert.That(page, Is.EqualTo(expected), "Run this test with UPDATE_DOCS=1.");
    }

    [Test]
    public void AFunctionForWideTextHasItsAnsiSibling()
    {
        var names = Functions().Select(each => each.Name).ToList();

        // Windows has no sibling of the first. Only the framework is known to call the others.
        string[] alone = ["StrCmpLogicalW", "CreateActCtxW", "GetUserObjectInformationW", "ResetDCW", "StartDocW"];

        Assert.That(
            names.Where(name => name.EndsWith('W') && !names.Contains(name[..^1] + "A")), Is.EquivalentTo(alone));
    }

    private static string Lists()
    {
        var functions = Functions().ToLookup(each => each.Reason is null);
        var text = new StringBuilder($"{ListsStart}\n\n| library | count | functions |\n| --- | --: | --- |\n");
        foreach (var library in functions[true].GroupBy(each => each.Library, each => each.Name))
        {
            text.Append(null, $"| {library.Key} | {library.Count()} | {List(library)} |\n");
        }

        text.Append("\n## Doing nothing on purpose\n\n| library | functions | reason |\n| --- | --- | --- |\n");
        foreach (var idle in functions[false].GroupBy(each => (each.Library, each.Reason), each => each.Name))
        {
            text.Append(null, $"| {idle.Key.Library} | {List(idle)} | {idle.Key.Reason} |\n");
        }

        return text.ToString();

        static string List(IEnumerable<string> names) => string.Join(", ", names.Select(name => $"`{name}`"));
    }

    private static IEnumerable<(string Library, string Name, string? Reason)> Functions() => (
        from rule in XDocument.Load(Repository.PathOf(Rules)).Descendants("DelegateNatives")
        let library = (string)rule.Attribute("Library")!
        where library != "gdiplus"
        let type = Type.GetType(
            $"{rule.Attribute("To")!.Value}, {(string?)rule.Attribute("Bridge") ?? "LayoutWeaver.Forms"}", true)!
        from method in type
            .GetMethods(BindingFlags.Public | BindingFlags.Static)
            .OrderBy(each => each.Name, StringComparer.Ordinal)
        let idle = method.CustomAttributes.FirstOrDefault(each => each.AttributeType.Name == "DoesNothingAttribute")
        select (library, method.Name, (string?)idle?.ConstructorArguments[0].Value)).Distinct();
}
