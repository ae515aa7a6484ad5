namespace LayoutWeaver.Tool.Tests.Deps;

internal sealed class DepsTests : CommandTest
{
    private const string Library = """
        namespace Acme;
        public class View { Theme theme; }
        public class Lonely;
        class Theme { System.Func<object> Load() => () => new Cache(); }
        class Cache { Net.Socket Open() => null; }
        class Unused;
        """;

    private string library = "";

    [SetUp]
    public void CompileLibrary() =>
        library = Compile("lib/Lib.dll", Library, Compile("net/Net.dll", "namespace Net; public class Socket;"));

    [Test]
    public void ListsWhatEachTypeNeedsWithItsLambdas()
    {
        var lines = Run("deps", library).Expect(0).Lines.Where(line => !line.Contains("\tSystem."));

        Assert.That(lines, Is.EqualTo(
            [
                "Acme.Cache\tNet.Socket\tNet\tmissing",
                "Acme.Theme\tAcme.Cache\tLib\tfound",
                "Acme.View\tAcme.Theme\tLib\tfound",
            ]));
    }

    [Test]
    public void MissingDependenciesAreFindings()
    {
        var missing = Run("deps", library, "--missing", "--json").Expect(1).Json.Items("dependencies").Single();

        Assert.That(
            (missing.Text("type"), missing.Text("needs"), missing.Text("assembly")),
            Is.EqualTo(("Acme.Cache", "Net.Socket", "Net")));
        Assert.That(Run("deps", library, "--missing", "-r", PathOf("net")).Expect(0).Lines, Is.Empty);
        Run("deps", library, "--missing", "-r", Compile("old/Net.dll", "")).Expect(1);
    }

    [Test]
    public void FindsThePackagesThatADepsFileLists()
    {
        var app = Compile("App.dll", "class App : Newtonsoft.Json.Linq.JObject;", RealFiles.Newtonsoft);
        Write("App.deps.json", "{ \"targets\": [1");
        Run("deps", app, "--missing").Expect(1);

        Write("App.deps.json", """
            { "targets": { "net": { "N/13": { "runtime": { "lib/netstandard2.0/Newtonsoft.Json.dll": {} } } } },
              "libraries": { "N/13": { "type": "package", "path": "newtonsoft.json/13.0.4" } } }
            """);
        Run("deps", app, "--missing").Expect(0);
    }

    [Test]
    public void WhyGivesTheChainFromAPublicType() =>
        Assert.That(Run("deps", library, "--why", "Socket").Expect(0).Lines, Is.EqualTo(
        [
            "Acme.View\tit is public",
            "Acme.Theme\tAcme.View#theme uses it",
            "Acme.Cache\tAcme.Theme#Load() uses it",
            "Net.Socket\tAcme.Cache#Open() uses it",
        ]));

    [TestCase("Acme.Lonely", "Acme.Lonely\tit is public")]
    [TestCase("Acme.Unused", "Nothing keeps Acme.Unused.")]
    public void WhyMayHaveAShortAnswer(string type, string answer) =>
        Assert.That(Run("deps", library, "--why", type).Expect(0).Lines, Is.EqualTo([answer]));

    [TestCase("""<Keep Type="Acme.View" />""")]
    [TestCase("""<Keep Type="Acme.Lonely" /><Keep Type="Acme.Unused" />""")]
    public void WithRulesWhyAgreesWithTheWeave(string keep)
    {
        var rules = Rules(keep);
        var kept = Run("create", library, "--rules", rules, "--dry-run").Expect(0).Lines
            .Where(line => line.StartsWith("kept\tAcme.", StringComparison.Ordinal) && !line.Contains('<'))
            .Select(line => line.Split('\t')[1]);

        var chains = "View Lonely Theme Cache Unused".Split(' ')
            .Select(name => Run("deps", library, "--why", name, "--rules", rules, "--json").Expect(0).Json)
            .Where(answer => (bool)answer["kept"]!)
            .ToList();

        Assert.That(chains.Select(answer => answer.Text("type")), Is.EquivalentTo(kept));
        Assert.That(
            chains.Select(answer => answer.Items("chain")[0].Text("because")),
            Is.All.StartsWith("<Keep Type="));
    }

    [TestCase("--why Acme.Cahce", "Did you mean 'Acme.Cache'?")]
    [TestCase("--why Acme.*", "means 5 types")]
    [TestCase("--why Cache --missing", "not both")]
    [TestCase("--rules rules.xml", "goes with --why")]
    public void WrongUsageGetsOneLine(string options, string expected) =>
        Assert.That(Run(["deps", library, .. options.Split(' ')]).Refusal(), Does.Contain(expected));
}
