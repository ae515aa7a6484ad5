using System.Text.RegularExpressions;
using LayoutWeaver.Core.Rules.Reading;

namespace LayoutWeaver.Core.Tests.Documentation;

/// <summary>Builds and runs each section of the manual that has rules, a program and its output.</summary>
internal sealed partial class ExampleTests : WorkbenchTests
{
    // Hides the real console, which parallel tests share.
    private const string Console = """

        public static class Console
        {
            public static readonly List<string> Lines = [];
            public static void WriteLine(object line) => Lines.Add($"{line}");
        }
        """;

    private static readonly string[] Pages = ["README", "rules", "rules-files", "delegates", "listeners", "shims"];

    private static IEnumerable<string> Titles => Examples().Keys;

    private static Dictionary<string, ILookup<string, string>> Examples() => (
        from page in Pages
        from section in Manual.Page(page).Split("\n## ")
        let blocks = Block().Matches(section).ToLookup(block => block.Groups[1].Value, block => block.Groups[2].Value)
        where blocks.Contains("csharp") && blocks.Contains("text")
        select ($"{page}: {section.Split('\n')[0]}", blocks)).ToDictionary();

    [TestCaseSource(nameof(Titles))]
    public void AnExamplePrintsWhatTheManualSays(string title)
    {
        var blocks = Examples()[title];
        var imports = blocks["xml"].Where(block => FileName().IsMatch(block)).ToList();
        imports.ForEach(file => Bench.Write(FileName().Match(file).Groups[1].Value + ".xml", file));
        foreach (var source in blocks["csharp"])
        {
            var library = FileName().Match(source);
            Bench.Compile(library.Success ? library.Groups[1].Value : "App", source + (library.Success ? "" : Console));
        }

        var rules = blocks["xml"].Except(imports).LastOrDefault("");
        Bench.WeaveProject("App", Wrappers().Replace(rules, "")).Succeeded();

        var program = Bench.Load();
        program["App"].EntryPoint!.Invoke(null, [Array.Empty<string>()]);
        var printed = program.FindType("Console")!.GetField("Lines")!.GetValue(null);
        Assert.That(printed, Is.EqualTo(blocks["text"].First().TrimEnd().Split('\n')));
    }

    [Test]
    public void EveryRuleHasASectionWithAnExample()
    {
        // The API check and shims have pages of their own.
        var wanted = RuleCatalog.Readers.Keys.Except(["Check", "Shims"]).Select(rule => $"rules: {rule}");

        Assert.That(Titles, Is.SupersetOf(wanted));
    }

    [GeneratedRegex(@"```(\w+)\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex(@"\A(?://|<!--) (\w+)\.(?:dll|xml)")]
    private static partial Regex FileName();

    [GeneratedRegex("</?(Weavers|LayoutWeaver)>")]
    private static partial Regex Wrappers();
}
