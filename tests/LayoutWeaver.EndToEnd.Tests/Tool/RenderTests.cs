using System.Diagnostics;
using System.Globalization;
using System.Text.Json.Nodes;

namespace LayoutWeaver.EndToEnd.Tests.Tool;

/// <summary>Renders the sample's forms, as an ordinary library, with the installed tool.</summary>
public sealed class RenderTests : WorkspaceTests
{
    private const string Hangs = """
        public class Hangs : Control
        {
            public Hangs()
            {
                File.WriteAllText("worker.tmp", $"{Environment.ProcessId}");
                File.Move("worker.tmp", "worker.pid");
                Thread.Sleep(Timeout.Infinite);
            }
        }
        """;

    [Test]
    public void FetchesThePlatformOnceAndLeavesNoWorkerBehind()
    {
        var sample = Path.Combine(Repository.Root, "src", "Samples", "Orders");
        var library = Workspace.Library("Orders").File("Hangs.cs", Hangs)
            .Property("TargetFramework", "net10.0-windows")
            .Property("UseWindowsForms", "true");
        foreach (var file in Directory.GetFiles(sample).Where(file => Path.GetExtension(file) is ".cs" or ".resx"))
        {
            library.File(Path.GetFileName(file), File.ReadAllText(file));
        }

        string[] options = ["-o", "preview", "--control"];

        var first = InstalledTool.Run(Workspace.Root, ["render", library.ProjectFile, .. options, "Orders.*"]);

        Assert.That(first.Succeeded().Output, Does.Contain("Fetching Windows Forms 10.").And.Contain("2 rendered"));
        Assert.That(File.ReadAllText(Workspace.PathOf("preview/index.html")), Does.Contain("Orders.OrderForm.png"));
        var tree = JsonNode.Parse(File.ReadAllText(Workspace.PathOf("preview/Orders.OrderForm.json")))!;
        Assert.That(tree["children"]!.AsArray().Select(each => $"{each!["type"]}"), Has.Some.EndsWith(".MenuStrip"));

        // Killed outright, the tool has no chance to clean up.
        var start = InstalledTool.Describe(
            Workspace.Root, ["render", library.Output("Orders.dll"), .. options, "Hangs", "--timeout", "600"]);
        start.Environment["TMPDIR"] = start.Environment["TMP"] = Workspace.Root;
        using var tool = Process.Start(start)!;
        var pid = library.Output("worker.pid");
        Assert.That(() => File.Exists(pid), Is.True.After(2).Minutes.PollEvery(50).MilliSeconds);
        using var worker = Process.GetProcessById(int.Parse(File.ReadAllText(pid), CultureInfo.InvariantCulture));
        tool.Kill(entireProcessTree: false);

        Assert.That(() => HasEnded(worker), Is.True.After(1).Minutes.PollEvery(50).MilliSeconds);
        Assert.That(tool.StandardError.ReadToEnd(), Does.Not.Contain("Fetching"));
    }

    [Test]
    public void WithoutAFeedItSaysSoAndCachesNothing()
    {
        Directory.CreateDirectory(Workspace.PathOf("empty"));
        Workspace.Write("nuget.config", """
            <configuration>
              <packageSources><clear /><add key="only-this" value="empty" /></packageSources>
            </configuration>
            """);
        var start = InstalledTool.Describe(
            Workspace.Root, "render", typeof(RenderTests).Assembly.Location, "-o", "out", "--platform", "10.0.999");
        start.Environment["LAYOUTWEAVER_CACHE"] = Workspace.PathOf("cache");

        var result = Command.Run(start).Failed();

        Assert.That(result.Lines[^1], Does.Contain("error LW6004: Cannot fetch").And.Contain("only-this"));
        Assert.That(Directory.GetFileSystemEntries(Workspace.PathOf("cache")), Is.Empty);
    }

    [TestCase(null, "LW1101")]
    [TestCase("<LayoutWeaver />", "LW6004")]
    public void WithoutItsRulesItSaysSoAndCachesNothing(string? rules, string code)
    {
        Workspace.CopyFrom(InstalledTool.Folder, "tool");
        foreach (var file in Directory.GetFiles(Workspace.PathOf("tool/previewer"), "*.xml"))
        {
            File.Delete(file);
            if (rules is not null)
            {
                File.WriteAllText(file, rules);
            }
        }

        var input = typeof(RenderTests).Assembly.Location;
        var start = Workspace.Describe(
            Workspace.Root, ["tool/LayoutWeaver.Tool.dll", "render", input, "-o", "out", "--platform", "10"]);
        start.Environment["LAYOUTWEAVER_CACHE"] = Workspace.PathOf("cache");

        Assert.That(Command.Run(start).Failed().Output, Does.Contain($"error {code}"));
        Assert.That(Directory.GetFileSystemEntries(Workspace.PathOf("cache")), Is.Empty);
    }

    // In a container nobody may reap an orphan, which then stays in the process table without any memory.
    private static bool HasEnded(Process process)
    {
        try
        {
            process.Refresh();
            return process.HasExited || process.WorkingSet64 == 0;
        }
        catch (InvalidOperationException)
        {
            return true;
        }
    }
}
