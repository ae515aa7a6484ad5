using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace LayoutWeaver.EndToEnd.Tests.Neighbours;

/// <summary>Tools that measure a test suite.</summary>
public class TestToolTests : WorkspaceTests
{
    private const string Library = """
        namespace Acme;

        public class Sensor
        {
            public string Read() => throw new PlatformNotSupportedException();
        }

        public class Alarm
        {
            private readonly int limit;

            public Alarm(int limit)
            {
                this.limit = limit;
            }

            public bool IsHot() => new Sensor().Read().Length > limit;

            public int Clamp(int value) => value < 0 ? 0 : value;
        }
        """;

    private const string Suite = """
        using Acme;

        public class AlarmTests
        {
            [TestCase(2, true), TestCase(3, false)]
            public void Heat(int limit, bool isHot) => Assert.That(new Alarm(limit).IsHot(), Is.EqualTo(isHot));

            // It checks nothing, so mutants of this method survive.
            [TestCase(-1), TestCase(1)]
            public void Clamps(int value) => new Alarm(0).Clamp(value);
        }

        static class Fakes
        {
            static string Read(Sensor self) => "hot";
        }
        """;

    private const string Rules = """
        <Assembly Name="Acme">
          <Delegate Type="Acme.Sensor" Method="Read" To="Fakes" />
          <Override Type="Acme.Alarm" Method="*" Fallback="Original" />
          <Override Type="Acme.Alarm" Method=".ctor" Fallback="Original" />
        </Assembly>
        """;

    private readonly TestProject library;
    private readonly TestProject tests;

    public TestToolTests()
    {
        library = Workspace.Library("Acme").File("Alarm.cs", Library);
        tests = Workspace.Library("Tests").WithNUnit().WithLayoutWeaver().Reference(library)
            .File("AlarmTests.cs", Suite).Rules(Rules);
    }

    [Test]
    public void CoverletCountsTheLinesAndBranchesOfTheUnwovenCode()
    {
        tests.Package("coverlet.collector").Build().Succeeded();

        tests.Dotnet("test", "--no-build", "--collect:XPlat Code Coverage", "--results-directory", "out").Succeeded();

        var report = XElement.Load(Directory.GetFiles(tests.PathOf("out"), "*.xml", SearchOption.AllDirectories)[0]);
        var alarm = report.Descendants("class").Single(each => (string?)each.Attribute("name") == "Acme.Alarm");
        Assert.That(
            report.Descendants("package").Select(each => (string?)each.Attribute("name")), Is.EqualTo(["Acme"]));
        Assert.That(
            ((int)report.Attribute("branches-covered")!, (int)report.Attribute("branches-valid")!), Is.EqualTo((2, 2)));
        Assert.That((double)alarm.Attribute("line-rate")!, Is.EqualTo(1));
    }

    [Test]
    public void AnUnwovenFileInTheOutputIsWovenAsTheTestsStartOrStopsThem()
    {
        // The library weaves itself too, and a mutant has neither weave.
        library.WithLayoutWeaver().File("Clock.cs", Sensors.ClockSource).Rules(Sensors.OwnRule);
        tests.File("ClockTests.cs", """
            public class ClockTests
            {
                [Test] public void Reads() => Assert.That(new Home.Clock().Read(), Is.EqualTo("woven mutant"));
            }
            """).Build().Succeeded();
        var mutant = Workspace.Library("Mutant").Property("AssemblyName", "Acme").Package("LayoutWeaver.Bridge")
            .File("Alarm.cs", Library).File("Clock.cs", Sensors.ClockSource.Replace("\"clock\"", "\"mutant\""));
        mutant.Build().Succeeded();

        File.Copy(mutant.Output("Acme.dll"), tests.Output("Acme.dll"), overwrite: true);
        Assert.That(new TestFramework("NUnit").Run(tests), Is.EqualTo(5));

        File.Copy(mutant.Output("Acme.dll"), tests.Output("Acme.dll"), overwrite: true);
        Workspace.Delete(tests.PathOf("obj"));
        Assert.That(
            tests.Dotnet("test", tests.Output("Tests.dll")).Failed().Output,
            Does.Contain("Acme.dll should be woven and is not"));
    }

    [Test]
    [Category(Hosts.Category)]
    [Explicit(Hosts.Reason)]
    public void StrykerGivesATrueScore()
    {
        var version = Repository.VersionOf("dotnet-stryker");
        Workspace.Dotnet("tool", "install", "dotnet-stryker", "--version", version, "--tool-path", "tools").Succeeded();
        var start = Workspace.Describe(tests.Folder, ["--reporter", "json", "--output", "out", "--skip-version-check"]);

        Command.Run(start.Launching(Workspace.PathOf("tools/dotnet-stryker"))).Succeeded();

        var report = JsonNode.Parse(File.ReadAllText(tests.PathOf("out/reports/mutation-report.json")))!;
        var fates = report["files"]!.AsObject().SelectMany(file => file.Value!["mutants"]!.AsArray())
            .ToLookup(mutant => (int)mutant!["location"]!["start"]!["line"]!, mutant => $"{mutant!["status"]}");
        Assert.That(fates[17], Is.Not.Empty.And.All.EqualTo("Killed"), "IsHot is tested, through the delegate.");
        Assert.That(fates[19], Is.Not.Empty.And.All.EqualTo("Survived"), "Clamp is run, and not checked.");
    }
}
