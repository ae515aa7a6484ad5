namespace LayoutWeaver.EndToEnd.Tests.Builds;

public class IncrementalTests : WorkspaceTests
{
    [Test]
    public void OnlyWhatChangedIsWovenAgain()
    {
        var library = Workspace.SensorLibrary();

        // As a user writes it, so that Fody adds its schema in the first build.
        var app = Workspace.SensorApp(library)
            .Property("GenerateDocumentationFile", "true").Property("NoWarn", "CS1591")
            .File("FodyWeavers.xml", $"<Weavers><LayoutWeaver>{Sensors.BothRules}</LayoutWeaver></Weavers>");
        var first = app.Build("-warnaserror").Succeeded();
        Assert.That(first.Woven, Is.EqualTo(["Acme", "App"]));
        Assert.That(
            first.Output, Does.Not.Contain("delegated Acme.Sensor"), "Each change shows at detailed verbosity only.");
        var times = Times(app);

        Assert.That(app.Build("-warnaserror").Succeeded().Woven, Is.Empty);
        Assert.That(Times(app), Is.EqualTo(times));

        app.File("Sensor_Delegate.cs", Sensors.DelegateSource.Replace("woven", "edited"));
        File.SetLastWriteTimeUtc(library.PathOf("Sensor.cs"), DateTime.UtcNow);
        Assert.That(
            app.Build().Succeeded().Woven, Is.EqualTo(["App"]), "The library was compiled again, to the same bytes.");
        Assert.That(Times(app)["Acme.dll"], Is.EqualTo(times["Acme.dll"]));

        library.File("Sensor.cs", Sensors.LibrarySource.Replace("\"sensor\"", "\"probe\""));
        Assert.That(app.Build().Succeeded().Woven, Is.EqualTo(["Acme"]), "Only a body changed.");
        Assert.That(app.Run(), Is.EqualTo(["woven clock", "edited probe"]));
        Assert.That(
            Directory.GetFiles(app.PathOf("obj"), "Acme.dll", SearchOption.AllDirectories),
            Has.Length.EqualTo(2),
            "One runs, and the compiler has the other.");

        app.Dotnet("clean").Succeeded();
        Assert.That(Directory.GetFiles(app.Folder, "*.dll", SearchOption.AllDirectories), Is.Empty);
        Assert.That(Directory.GetDirectories(app.Folder, "LayoutWeaver", SearchOption.AllDirectories), Is.Empty);
    }

    [Test]
    public void EverySourceOfRulesIsAnInput()
    {
        var app = Workspace.SensorApp()
            .Items("""<LayoutWeaverRules Include="item.xml" />""").File("item.xml", "<LayoutWeaver />");
        File.Delete(app.PathOf("FodyWeavers.xml"));
        Workspace.Write(
            "FodyWeavers.xml",
            """<Weavers><LayoutWeaver><Import Path="shared.xml" Optional="true" /></LayoutWeaver></Weavers>""");
        Assert.That(app.BuildAndRun(), Is.EqualTo(Sensors.Unwoven));

        Workspace.Write("shared.xml", $"<LayoutWeaver>{Sensors.BothRules}</LayoutWeaver>");
        Assert.That(app.BuildAndRun(), Is.EqualTo(Sensors.Woven), "An import appeared.");

        Workspace.Write("FodyWeavers.xml", $"<Weavers><LayoutWeaver>{Sensors.LibraryRule}</LayoutWeaver></Weavers>");
        Assert.That(app.BuildAndRun(), Is.EqualTo(["clock", "woven sensor"]), "The solution's file changed.");

        app.Property("WeaverConfiguration", $"<Weavers><LayoutWeaver>{Sensors.OwnRule}</LayoutWeaver></Weavers>");
        Assert.That(app.BuildAndRun(), Is.EqualTo(["woven clock", "sensor"]), "The property overrides the files.");

        app.File("item.xml", $"<LayoutWeaver>{Sensors.LibraryRule}</LayoutWeaver>");
        Assert.That(app.BuildAndRun(), Is.EqualTo(Sensors.Woven), "An item adds to them.");

        Assert.That(app.BuildAndRun("-p:DisableFody=true"), Is.EqualTo(["clock", "woven sensor"]), "The item remains.");
    }

    [Test]
    public void TurningWeavingOffBringsTheOriginalsBackEverywhere()
    {
        var app = Workspace.SensorApp();
        string[] publish = ["-t:Publish", "-p:PublishDir=published/"];
        Assert.That(app.BuildAndRun(publish), Is.EqualTo(Sensors.Woven));
        Assert.That(app.Run("published"), Is.EqualTo(Sensors.Woven));

        Assert.That(app.BuildAndRun([.. publish, "-p:LayoutWeaverEnabled=false"]), Is.EqualTo(Sensors.Unwoven));
        Assert.That(app.Run("published"), Is.EqualTo(Sensors.Unwoven));

        Assert.That(app.BuildAndRun(publish), Is.EqualTo(Sensors.Woven));
        Assert.That(app.Run("published"), Is.EqualTo(Sensors.Woven));
    }

    [Test]
    public void AWarningInAReferenceNeitherForcesAWeaveNorSlipsPastWarningsAsErrors()
    {
        const string Rules = """
            <Assembly Name="Acme">
              <Check><Discourage Type="System.Diagnostics.StackTrace" /></Check>
            </Assembly>
            """;
        var app = Workspace.App().WithLayoutWeaver().Reference(Workspace.SensorLibrary())
            .File("Program.cs", "return;").Rules(Rules);

        var warning =
            app.Build("-p:TreatWarningsAsErrors=true").Failed().Diagnostics.Single().Replace("error", "warning");
        var second = app.Build().Succeeded();
        Assert.That(second.Diagnostics, Is.EqualTo([warning]));
        Assert.That(second.Woven, Is.Empty);
        Assert.That(app.Build("-warnaserror").Succeeded().Diagnostics, Is.Empty, "As the compiler's warnings.");

        Assert.That(
            app.Rules(Rules.Replace("Discourage", "Forbid")).Build().Failed().Diagnostics,
            Has.Length.EqualTo(1));
    }

    [Test]
    public void AChangeToWhatOnlyTheWeaveMakesVisibleCompilesTheProjectAgain()
    {
        const string source = "public class Dial { static int Turn(int steps = 1) => steps; }";
        var library = Workspace.Library("Acme").File("Dial.cs", source);
        var app = Workspace.App().WithLayoutWeaver().Reference(library)
            .Rules("""<Assembly Name="Acme"><Publicize Type="Dial" /></Assembly>""")
            .File("Program.cs", "Console.WriteLine(Dial.Turn());");
        app.Build().Succeeded();

        library.File("Dial.cs", source.Replace('1', '2'));

        Assert.That(app.BuildAndRun(), Is.EqualTo(["2"]));
    }

    [Test]
    public void AnotherLayoutWeaverWeavesEverythingAgain()
    {
        var app = Workspace.SensorApp();
        app.Build().Succeeded();

        // Bytes after the last section change the file, and not what it does.
        foreach (var file in Directory.GetFiles(Path.Combine(Feed.Cache, "layoutweaver.fody", Feed.Version, "tasks")))
        {
            Directory.CreateDirectory(Workspace.PathOf("next"));
            File.WriteAllBytes(Workspace.PathOf($"next/{Path.GetFileName(file)}"), [.. File.ReadAllBytes(file), 0]);
        }

        var build = app.Build($"-p:_LayoutWeaverTasks={Workspace.PathOf("next/LayoutWeaver.Tasks.dll")}");

        Assert.That(build.Succeeded().Woven, Is.EqualTo(["Acme", "App"]));
    }

    private static Dictionary<string, DateTime> Times(TestProject app) =>
        new DirectoryInfo(app.Output()).GetFiles().ToDictionary(file => file.Name, file => file.LastWriteTimeUtc);
}
