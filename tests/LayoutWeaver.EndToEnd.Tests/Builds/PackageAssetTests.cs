using System.IO.Compression;

namespace LayoutWeaver.EndToEnd.Tests.Builds;

public class PackageAssetTests : WorkspaceTests
{
    private const string Resource = """<root><data name="Unit"><value>{0}</value></data></root>""";

    [Test]
    public void EachFileThatMayRunIsWovenAndTheCompilerSeesTheWovenOne()
    {
        var here = OperatingSystem.IsWindows() ? "win" : "unix";
        var library = Workspace.SensorLibrary()
            .Property("TargetFramework", null)
            .Property("TargetFrameworks", "net10.0;net8.0")
            .File(
                "Sensor.cs",
                Sensors.LibrarySource.Replace(
                    "\"sensor\"",
                    "\n#if NET10_0\n\"sensor\"\n#else\n\"elsewhere\"\n#endif\n"));
        library.Build().Succeeded();
        var (real, other) = (library.PathOf("bin/Debug/net10.0/Acme.dll"), library.PathOf("bin/Debug/net8.0/Acme.dll"));
        using var package = new TestPackage("Acme.Assets", new Dictionary<string, string>
        {
            ["ref/net10.0/Acme.dll"] = library.PathOf("obj/Debug/net10.0/ref/Acme.dll"),
            ["lib/net10.0/Acme.dll"] = other,
            ["lib/net10.0/Acme.pdb"] = Path.ChangeExtension(real, ".pdb"),
            [$"runtimes/{here}/lib/net10.0/Acme.dll"] = real,
            ["runtimes/browser/lib/net10.0/Acme.dll"] = other,
        });
        var app = Workspace.App().WithSensorProgram().Package("Acme.Assets", version: Feed.Version)
            .File("Uses.cs", "static class Uses { static string Original() => new Acme.Sensor().Read_Original(); }");

        var build = app.Build("-t:Publish", "-p:PublishDir=published/").Succeeded();

        Assert.That(app.Run(), Is.EqualTo(Sensors.Woven));
        Assert.That(app.Run("published"), Is.EqualTo(Sensors.Woven));
        var copies = Directory.GetFiles(app.PathOf("published"), "Acme.dll", SearchOption.AllDirectories);
        Assert.That(
            copies.Select(copy => WovenAssembly.DelegateOf(copy, "Acme.Sensor")),
            Has.Exactly(3).EqualTo("Sensor_Delegate"));
        Assert.That(build.Summaries, Has.One.Contains("its PDB is no portable PDB of this build"));
        Assert.That(File.ReadAllBytes(package.Restored("lib/net10.0/Acme.dll")), Is.EqualTo(File.ReadAllBytes(other)));
    }

    [Test]
    public void APackagesWindowsCodeRunsOnAnySystem()
    {
        const string Page = "docs/other-systems.md";
        var app = Workspace.App().WithLayoutWeaver().Package("System.ServiceProcess.ServiceController")
            .Property("AllowUnsafeBlocks", "true")
            .File("FodyWeavers.xml", Example.Blocks(Page, "xml")[0])
            .File("Program.cs", Example.Blocks(Page, "csharp")[0]);
        var expected = Example.Blocks(Page, "text")[0].TrimEnd().Split('\n');

        Assert.That(app.BuildAndRun(), Is.EqualTo(expected));
        app.Dotnet("publish", "--use-current-runtime", "-c", "Debug", "-o", "published").Succeeded();
        Assert.That(app.Run("published"), Is.EqualTo(expected));
    }

    [Test]
    public void ATransitiveReferenceKeepsItsSatelliteAssemblies()
    {
        var library = Workspace.SensorLibrary()
            .File("Texts.resx", Resource.Replace("{0}", "degrees"))
            .File("Texts.de.resx", Resource.Replace("{0}", "Grad"));
        var app = Workspace.SensorApp(Workspace.Library("Between").Reference(library))
            .File("Program.cs", Sensors.ProgramSource + """
            var texts = new System.Resources.ResourceManager("Acme.Texts", typeof(Acme.Sensor).Assembly);
            Console.WriteLine(texts.GetString("Unit", new System.Globalization.CultureInfo("de")));
            """).Property("InvariantGlobalization", "true").Property("PredefinedCulturesOnly", "false");

        Assert.That(app.BuildAndRun(), Is.EqualTo([.. Sensors.Woven, "Grad"]));
        Assert.That(File.ReadAllText(app.Output("App.deps.json")), Does.Contain("de/Acme.resources.dll"));
    }

    [Test]
    public void APackageBringsRulesToAProjectThatKnowsNothingOfWeaving()
    {
        var library = Workspace.SensorLibrary().Property("PackageId", "Acme.Plain");
        var bridge = Workspace.Library("Acme.Fakes").WithLayoutWeaver().Reference(library)
            .File("Sensor_Delegate.cs", Sensors.DelegateSource)
            .File("rules.xml", $"""<LayoutWeaver Bridge="Acme.Fakes">{Sensors.LibraryRule}</LayoutWeaver>""")
            .File("Acme.Fakes.props", """
                <Project>
                  <ItemGroup><LayoutWeaverRules Include="$(MSBuildThisFileDirectory)rules.xml" /></ItemGroup>
                </Project>
                """)
            .Items("""<None Update="rules.xml;Acme.Fakes.props" Pack="true" PackagePath="buildTransitive" />""");
        using TestPackage plain = new("Acme.Plain", library), fakes = new("Acme.Fakes", bridge);
        var middle = Workspace.Library("Middle").Package("Acme.Fakes", version: Feed.Version);
        var app = Workspace.App().Reference(middle).File("Program.cs", "Console.WriteLine(new Acme.Sensor().Read());");

        Assert.That(app.BuildAndRun("-warnaserror"), Is.EqualTo(["woven sensor"]));
        Assert.That(Directory.GetFiles(Workspace.Root, "FodyWeavers.*", SearchOption.AllDirectories), Is.Empty);
        Assert.That(
            middle.Dotnet("pack", "--no-build", "-c", "Debug").Succeeded().Diagnostics,
            Is.Empty,
            "Its users get the rules too.");
    }

    /// <summary>A package in the feed, which leaves the cache with the test.</summary>
    private sealed class TestPackage : IDisposable
    {
        private readonly string id;

        public TestPackage(string id, TestProject project)
        {
            this.id = id;
            project.Dotnet("pack", "-c", "Debug", "-o", Feed.Folder, $"-p:PackageVersion={Feed.Version}").Succeeded();
        }

        public TestPackage(string id, Dictionary<string, string> files)
        {
            this.id = id;
            using var archive =
                ZipFile.Open(Path.Combine(Feed.Folder, $"{id}.{Feed.Version}.nupkg"), ZipArchiveMode.Create);
            foreach (var (name, path) in files)
            {
                archive.CreateEntryFromFile(path, name);
            }

            using var manifest = new StreamWriter(archive.CreateEntry($"{id}.nuspec").Open());
            manifest.Write($"<package><metadata><id>{id}</id><version>{Feed.Version}</version></metadata></package>");
        }

        public string Restored(string file) => Path.Combine(Feed.Cache, id.ToLowerInvariant(), Feed.Version, file);

        public void Dispose() => Workspace.Delete(Restored(""));
    }
}
