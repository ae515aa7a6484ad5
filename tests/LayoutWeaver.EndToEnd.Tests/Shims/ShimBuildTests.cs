namespace LayoutWeaver.EndToEnd.Tests.Shims;

/// <summary>Shims in real builds, with the package and nothing else.</summary>
public class ShimBuildTests : WorkspaceTests
{
    internal const string Library = """
        namespace Acme
        {
            public static class Calendar { public static int Year() => System.DateTime.Now.Year; }
            public sealed class Sensor
            {
                public int Read(int channel) => channel;
                public string Name() => "real";
            }
        }
        """;

    private const string Program = """
        using Acme;
        using LayoutWeaver;

        using var clock = Shim.For(() => DateTime.Now).Returns(new DateTime(1999, 12, 31));
        using var read = Shim.For((Sensor any) => any.Read(3)).Returns(7);
        Console.WriteLine($"{Calendar.Year()} {new Sensor().Read(3)} {new Sensor().Name()}");
        """;

    private readonly TestProject library;

    public ShimBuildTests() => library = Workspace.Library("Acme").File("Acme.cs", Library);

    [Test]
    public void OnlyAChangeToTheShimmedMembersOrTheLibraryWeavesItAgain()
    {
        var app = Workspace.App().WithLayoutWeaver().Reference(library).File("Program.cs", Program);

        var first = app.Build("-v:d", "-warnaserror").Succeeded();
        Assert.That(app.Run(), Is.EqualTo(["1999 7 real"]));
        Assert.That(first.Lines, Has.One.Contains("""<Override Type="Acme.Sensor" Method="Read(int)" Fallback="""));
        Assert.That(File.ReadAllText(library.Output("Acme.dll")), Does.Not.Contain("LayoutWeaver"));
        Assert.That(app.Build().Succeeded().Woven, Is.Empty);

        app.File("Program.cs", "\n" + Program.Replace("1999", "2001"));
        Assert.That(app.Build().Succeeded().Woven, Is.EqualTo(["App"]));

        app.File(
            "Program.cs", Program.Replace("Console", """Shim.For((Sensor s) => s.Name()).Returns("fake"); Console"""));
        Assert.That(app.Build().Succeeded().Woven, Is.EqualTo(["App", "Acme"]));

        library.File("Acme.cs", Library.Replace("Now.Year", "Now.Year + 1"));
        var publish = app.Build("-t:Publish", "-p:PublishDir=published/").Succeeded();
        Assert.That(publish.Woven, Is.EqualTo(["Acme"]));
        Assert.That(app.Run("published"), Is.EqualTo(["2000 7 fake"]));

        app.File("Program.cs", Program.Replace("Returns(7)", "Runs((int channel) => 7)"));
        app.Build().FailedWith("Program.cs:5 error LW7002");
    }

    [TestCaseSource(typeof(TestFramework), nameof(TestFramework.All))]
    public void ParallelTestsHoldShimsOfOneMember(TestFramework framework)
    {
        // Each waits until all three hold their shims.
        var classes = Enumerable.Range(2001, 3).Select(year => $$"""
            [Cases] public class In{{year}}
            {
                [Case] public async Task Reads()
                {
                    using var clock = Shim.For(() => DateTime.Now).Returns(new DateTime({{year}}, 1, 1));
                    await Meeting.Attend();
                    if (Acme.Calendar.Year() != {{year}}) throw new Exception("Another test's year.");
                }
            }
            """);
        var tests = framework.AddTo(Workspace.Library("Tests")).WithLayoutWeaver().Reference(library)
            .File("Tests.cs", "using LayoutWeaver;" + string.Concat(classes) + """
                static class Meeting
                {
                    static readonly TaskCompletionSource All = new(TaskCreationOptions.RunContinuationsAsynchronously);
                    static int arrived;

                    public static Task Attend()
                    {
                        if (Interlocked.Increment(ref arrived) == 3) All.SetResult();
                        return All.Task.WaitAsync(TimeSpan.FromMinutes(1));
                    }
                }
                """);

        tests.Build("-c", "Debug", "-p:Optimize=true").Succeeded();

        Assert.That(framework.Run(tests), Is.EqualTo(3));
    }

    [Test]
    public void ATestServerSeesOnlyAShimThatHoldsEverywhere()
    {
        var site = Workspace.App().Sdk("Microsoft.NET.Sdk.Web").WithLayoutWeaver().Reference(library)
            .Package("Microsoft.AspNetCore.TestHost")
            .File("Program.cs", """
                using Microsoft.AspNetCore.TestHost;

                var builder = WebApplication.CreateBuilder();
                builder.Logging.ClearProviders();
                builder.WebHost.UseTestServer();
                var app = builder.Build();
                app.MapGet("/", () => Acme.Calendar.Year() == 1999);
                await app.StartAsync();

                using var clock = LayoutWeaver.Shim.For(() => DateTime.Now).Returns(new DateTime(1999, 12, 31));
                Console.WriteLine(await app.GetTestClient().GetStringAsync("/"));
                clock.Everywhere();
                Console.WriteLine(await app.GetTestClient().GetStringAsync("/"));
                """);

        Assert.That(site.BuildAndRun(), Is.EqualTo(["false", "true"]));
    }

    [Test]
    public void VisualBasicWorks()
    {
        var app = Workspace.App(extension: "vbproj").WithLayoutWeaver().Reference(library).File("Program.vb", """
            Imports Acme
            Imports LayoutWeaver

            Module Program
                Sub Main()
                    Dim sensor As New Sensor()
                    Shim.For(Function() DateTime.Now).Returns(New DateTime(1999, 12, 31))
                    Shim.For(Function() sensor.Name()).Returns("fake")
                    Shim.For(Function(any As Sensor) any.Read(Shim.Where(Function(x As Integer) x > 2))) _
                        .Runs(Function(self As Sensor, channel As Integer) self.Read(channel) + 4)
                    Console.WriteLine($"{Calendar.Year()} {sensor.Read(3)} {sensor.Read(2)} {sensor.Name()}")
                End Sub
            End Module
            """);

        Assert.That(app.BuildAndRun(), Is.EqualTo(["1999 7 2 fake"]));
    }

    [Test]
    public void FSharpGetsAnError()
    {
        var app = Workspace.App(extension: "fsproj").WithLayoutWeaver()
            .Property("SatelliteResourceLanguages", "en")
            .Items("""<Compile Include="Program.fs" />""")
            .File("Program.fs", "let clock = LayoutWeaver.Shim.For<System.DateTime>(fun () -> System.DateTime.Now)");

        Assert.That(app.Build().FailedWith("Program.fs:1 error LW7001").Output, Does.Contain("C# or Visual Basic"));
    }
}
