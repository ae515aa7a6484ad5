using System.IO.Compression;
using System.Text.Json.Nodes;

namespace LayoutWeaver.EndToEnd.Tests.Forms;

public class PlatformFetchTests : WorkspaceTests
{
    private const string Pack = "Microsoft.WindowsDesktop.App.Runtime.win-x64";

    [Test]
    public void TheBuildFetchesThePlatformFromTheSourcesOfAnEarlierRestore()
    {
        // A release that no cache can hold already.
        var version = $"10.0.{Random.Shared.Next(1000, int.MaxValue)}";
        var source = Directory.CreateDirectory(Workspace.PathOf("private feed")).FullName;
        var cached = Path.Combine(Feed.Cache, Pack.ToLowerInvariant(), version);
        var app = Workspace.App().Package("LayoutWeaver.Forms").Property("LayoutWeaverFormsPlatform", version);
        app.Dotnet("restore", "--source", Feed.Folder, "--source", source).Succeeded();
        var assets = app.PathOf("obj/project.assets.json");
        File.WriteAllText(assets, JsonNode.Parse(File.ReadAllText(assets))!.ToJsonString());
        try
        {
            ListReferences(app).FailedWith("App.csproj error LW4102");
            WritePack(source, version);

            var references = ListReferences(app).Succeeded();

            Assert.That(references.Output, Does.Match($@"{version}[^""]*System\.Windows\.Forms\.dll"));
            Assert.That(cached, Does.Exist);
        }
        finally
        {
            Workspace.Delete(cached);
        }
    }

    [Test]
    public void APlatformThatCannotRunIsRefused()
    {
        var app = Workspace.App().Package("LayoutWeaver.Forms").Property("LayoutWeaverFormsPlatform", "8.0.22");

        app.Build().FailedWith("App.csproj error LW4101");
    }

    private static CommandResult ListReferences(TestProject app) =>
        app.Dotnet("msbuild", "-t:LayoutWeaverReferenceForms", "-getItem:Reference");

    private static void WritePack(string folder, string version)
    {
        using var package = ZipFile.Open(Path.Combine(folder, $"{Pack}.{version}.nupkg"), ZipArchiveMode.Create);
        package.CreateEntry("runtimes/win-x64/lib/net10.0/System.Windows.Forms.dll");
        using var manifest = new StreamWriter(package.CreateEntry($"{Pack}.nuspec").Open());
        manifest.Write($"""
            <package>
              <metadata>
                <id>{Pack}</id><version>{version}</version><authors>Test</authors><description>Test</description>
              </metadata>
            </package>
            """);
    }
}
