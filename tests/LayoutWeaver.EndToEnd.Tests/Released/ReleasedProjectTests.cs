using System.Diagnostics;
using System.Text.Json.Nodes;
using LayoutWeaver.EndToEnd.Tests.Tool;

namespace LayoutWeaver.EndToEnd.Tests.Released;

/// <summary>The projects and scripts that were written against version 0.1.0, on today's packages.</summary>
public class ReleasedProjectTests : WorkspaceTests
{
    public ReleasedProjectTests()
    {
        Workspace.CopyFrom("tests/Released/0.1.0");
        var key = Path.Combine(Repository.Root, "src/LayoutWeaver.Bridge/LayoutWeaver.snk");
        File.Copy(key, Workspace.PathOf("test.snk"));
        Workspace.Write("Workspace.props", $"""
            <Project><PropertyGroup><LayoutWeaverVersion>{Feed.Version}</LayoutWeaverVersion></PropertyGroup></Project>
            """);
        Feed.Require("LayoutWeaver.Forms");
    }

    [Test]
    public void ThePropertiesAndItemsKeepTheirMeaning()
    {
        Assert.That(BuildAndRun("Settings"), Is.EqualTo(Expected("Settings")));
        Assert.That(BuildAndRun("Settings", "--no-restore", "-p:Mode=NoFody"), Is.EqualTo(["real woven signed"]));
        Assert.That(BuildAndRun("Settings", "--no-restore", "-p:Mode=Off"), Is.EqualTo(["real real signed"]));
    }

    [Test]
    public void TheDrawingProgramRuns() => Assert.That(BuildAndRun("Label"), Is.EqualTo(Expected("Label")));

    [Test]
    public void TheRulesTheFormsProgramAndTheCommandLinesWork()
    {
        Assert.That(BuildAndRun("Checkout"), Is.EqualTo(Expected("Checkout")));
        Assert.That(BuildAndRun("Kiosk"), Is.EqualTo(Expected("Kiosk")));
        foreach (var fields in File.ReadLines(Workspace.PathOf("commands.txt")).Select(line => line.Split(" | ")))
        {
            var (ending, text) = (fields[0], fields[1]);
            var start = InstalledTool.Describe(Workspace.Root, fields[2].Split(' '));
            start.Environment["LAYOUTWEAVER_CACHE"] = Workspace.PathOf("cache");
            var result = ending == "running" ? RunUntil(start, text) : Command.Run(start);

            Assert.That(result.Output, Does.Contain(text), result.ToString);
            Assert.That(ending, Is.AnyOf("running", $"{result.ExitCode}"), result.ToString);
        }

        AssertHolds(Json("drawn/Kiosk.Flag.json"), Json("Preview/Kiosk.Flag.json"));
    }

    /// <summary>A later release may add properties, and change none.</summary>
    private static void AssertHolds(JsonNode? actual, JsonNode? released)
    {
        switch (released)
        {
            case JsonObject properties:
                properties.ToList().ForEach(property => AssertHolds(actual![property.Key], property.Value));
                break;
            case JsonArray items:
                Assert.That(actual!.AsArray(), Has.Count.EqualTo(items.Count));
                items.Zip(actual.AsArray()).ToList().ForEach(pair => AssertHolds(pair.Second, pair.First));
                break;
            default:
                Assert.That(actual?.ToJsonString(), Is.EqualTo(released?.ToJsonString()), released?.GetPath());
                break;
        }
    }

    private static CommandResult RunUntil(ProcessStartInfo start, string text)
    {
        using var program = new RunningProgram(start);
        return new CommandResult(string.Join(' ', start.ArgumentList), 0, program.WaitFor(text));
    }

    private JsonNode? Json(string path) => JsonNode.Parse(File.ReadAllText(Workspace.PathOf(path)));

    private string[] Expected(string project) => File.ReadAllLines(Workspace.PathOf($"{project}/expected.txt"));

    private string[] BuildAndRun(string project, params string[] arguments)
    {
        Workspace.Dotnet(["build", project, "-m:1", .. arguments]).Succeeded();
        return Workspace.Dotnet($"{project}/bin/Debug/net10.0/{project}.dll").Succeeded().Lines;
    }
}
