namespace LayoutWeaver.EndToEnd.Tests.Neighbours;

/// <summary>Under <c>dotnet watch</c>, every edit gives woven code.</summary>
public class WatchTests : WorkspaceTests
{
    private const string Ready = "Waiting for changes";

    private const string Loop = """
        for (; ; Thread.Sleep(200))
        {
            Console.WriteLine($"{new Home.Clock().Read()}, {new Acme.Sensor().Read()}.");
        }
        """;

    [Test]
    public void AnEditToTheProjectOrItsReferenceTakesEffectWoven()
    {
        var library = Workspace.SensorLibrary();
        var app = Workspace.SensorApp(library).File("Program.cs", Loop);
        using var watch = Watch(app);
        watch.WaitFor("woven clock, woven sensor.", Ready);

        app.File("Clock.cs", Sensors.ClockSource.Replace("\"clock\"", "\"watch\""));
        Assert.That(watch.WaitFor("watch,", Ready), Is.EqualTo("woven watch, woven sensor."));

        library.File("Sensor.cs", Sensors.LibrarySource.Replace("\"sensor\"", "\"probe\""));
        Assert.That(watch.WaitFor("probe."), Is.EqualTo("woven watch, woven probe."));
    }

    [Test]
    public void ALibraryThatKeepsLayoutWeaverPrivateStaysWoven()
    {
        var home = Workspace.Library("Home").Package("LayoutWeaver.Fody", """PrivateAssets="all" """)
            .Reference(Workspace.SensorLibrary()).File("Clock.cs", Sensors.ClockSource).Rules(Sensors.OwnRule);
        using var watch = Watch(Workspace.App().Reference(home).File("Program.cs", Loop));
        watch.WaitFor("woven clock, sensor.", Ready);

        home.File("Clock.cs", Sensors.ClockSource.Replace("\"clock\"", "\"watch\""));

        Assert.That(watch.WaitFor("watch,"), Is.EqualTo("woven watch, sensor."));
    }

    [Test]
    public void WhereHotReloadStaysOnItEndsTheProcess()
    {
        var app = Workspace.SensorApp().File("Program.cs", Loop).Property("SupportsHotReload", "true");
        using var watch = Watch(app);
        watch.WaitFor("woven clock, woven sensor.", Ready);

        app.File("Clock.cs", Sensors.ClockSource.Replace("\"clock\"", "\"watch\""));

        Assert.That(watch.WaitFor("Hot reload has put"), Does.Contain("unwoven code into App"));
    }

    private static RunningProgram Watch(TestProject app) =>
        new(Workspace.Describe(app.Folder, ["watch", "--non-interactive"]));
}
