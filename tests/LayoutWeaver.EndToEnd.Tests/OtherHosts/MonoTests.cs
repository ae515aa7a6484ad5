namespace LayoutWeaver.EndToEnd.Tests.OtherHosts;

[Category(Hosts.Category)]
[Explicit(Hosts.Reason)]
public class MonoTests : WorkspaceTests
{
    private const string TaskHost = """
        using System.Reflection;
        using Microsoft.Build.Framework;
        using Microsoft.Build.Utilities;

        var task = (ITask)Assembly.LoadFrom(args[0]).CreateInstance("LayoutWeaver.Tasks.WeaveReferences");
        task.BuildEngine = new Engine();
        Set("IntermediateAssembly", "out/App.dll");
        Set("ProjectFile", Path.GetFullPath("App.csproj"));
        Set("AssemblyName", "App");
        Set("IsEnabled", true);
        Set("Rules", new ITaskItem[] { new TaskItem("rules.xml") });
        Set("References", new ITaskItem[] { new TaskItem(args[1]) });
        return task.Execute() ? 0 : 1;

        void Set(string name, object value) => task.GetType().GetProperty(name).SetValue(task, value);

        class Engine : IBuildEngine
        {
            public bool ContinueOnError => false;
            public int LineNumberOfTaskNode => 0;
            public int ColumnNumberOfTaskNode => 0;
            public string ProjectFileOfTaskNode => "";
            public void LogErrorEvent(BuildErrorEventArgs e) => Console.WriteLine(e.Message);
            public void LogWarningEvent(BuildWarningEventArgs e) => Console.WriteLine(e.Message);
            public void LogMessageEvent(BuildMessageEventArgs e) => Console.WriteLine(e.Message);
            public void LogCustomEvent(CustomBuildEventArgs e) { }
            public bool BuildProjectFile(
                string file, string[] targets, System.Collections.IDictionary a, System.Collections.IDictionary b)
                => false;
        }
        """;

    public MonoTests() => Workspace.Write("Workspace.props", """
        <Project>
          <PropertyGroup><LangVersion>latest</LangVersion><DebugType>portable</DebugType></PropertyGroup>
          <ItemGroup><Reference Include="System.Net.Http" /></ItemGroup>
        </Project>
        """);

    [Test]
    public void AWovenProgramReachesWhatIsNotPublicInOtherAssemblies()
    {
        var bridge = Framework(Workspace.Library("Fakes")).File("Fakes.cs", """
            static class Fakes { static int abs(int value) => 42; }
            """);
        var app = Framework(Workspace.SensorApp(Framework(Workspace.SensorLibrary()))).Reference(bridge)
            .File("Program.cs", Sensors.ProgramSource + """
                using var listener = LayoutWeaver.OverrideMethod.Listen("Native#Own", call => 7);
                Console.WriteLine($"{Native.abs(-1)} {Native.Own()}");

                static class Native
                {
                    [System.Runtime.InteropServices.DllImport("acme")] public static extern int abs(int value);
                    public static int Own() => 0;
                }
                """)
            .Rules(Sensors.BothRules + """
                <DelegateNatives Library="acme" To="Fakes" />
                <Override Type="Native" Method="Own" Fallback="Original" />
                """);

        app.Build().Succeeded();

        Assert.That(Hosts.Mono(app.Folder, app.Output("App.exe")).Lines, Is.EqualTo([.. Sensors.Woven, "42 7"]));
    }

    [Test]
    public void ShimsWorkInTheLanguageVersionOfThatFramework()
    {
        var library = Framework(Workspace.Library("Acme")).File("Acme.cs", Shims.ShimBuildTests.Library);
        var app = Framework(Workspace.App()).WithLayoutWeaver().Reference(library)
            .Property("LangVersion", "7.3").Property("ImplicitUsings", "disable")
            .File("Program.cs", """
                using System;
                using Acme;
                using LayoutWeaver;

                static class Program
                {
                    static void Main()
                    {
                        using (Shim.For(() => DateTime.Now).Returns(new DateTime(1999, 12, 31)))
                        using (Shim.For((Sensor any) => any.Read(Shim.Where<int>(channel => channel > 2)))
                            .Runs((Sensor self, int channel) => self.Read(channel) + 4))
                        using (OverrideMethod.Listen("Acme.Sensor#Read", call => (int)call.CallOriginal() * 2))
                        {
                            Console.WriteLine($"{Calendar.Year()} {new Sensor().Read(3)} {new Sensor().Read(2)}");
                        }
                    }
                }
                """);

        app.Build().Succeeded();

        Assert.That(Hosts.Mono(app.Folder, app.Output("App.exe")).Lines, Is.EqualTo(["1999 10 4"]));
    }

    [Test]
    public void ThePackedTasksWeave()
    {
        var library = Framework(Workspace.SensorLibrary());
        var host = Framework(Workspace.App("Host")).Package("Microsoft.Build.Utilities.Core").WithLayoutWeaver()
            .Property("NoWarn", "NU1605").Reference(library).File("Program.cs", TaskHost);
        host.Build().Succeeded();
        Workspace.Write("rules.xml", $"<LayoutWeaver>{Sensors.LibraryRule}</LayoutWeaver>");
        var tasks = Path.Combine(Feed.Cache, "layoutweaver.fody", Feed.Version, "tasks", "LayoutWeaver.Tasks.dll");

        var run = Hosts.Mono(Workspace.Root, host.Output("Host.exe"), tasks, library.Output("Acme.dll")).Succeeded();

        var woven = Directory.GetFiles(Workspace.PathOf("out"), "Acme.dll", SearchOption.AllDirectories).Single();
        Assert.That(run.Summaries, Is.EqualTo(["Acme: 1 delegated"]));
        Assert.That(WovenAssembly.DelegateOf(woven, "Acme.Sensor"), Is.EqualTo("Sensor_Delegate"));
    }

    private static TestProject Framework(TestProject project) => project.Property("TargetFramework", "net472");
}
