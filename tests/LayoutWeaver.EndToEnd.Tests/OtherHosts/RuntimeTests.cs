using System.Runtime.InteropServices;
using LayoutWeaver.EndToEnd.Tests.Tool;

namespace LayoutWeaver.EndToEnd.Tests.OtherHosts;

/// <summary>The real .NET 8, and .NET for Windows under Wine.</summary>
[Category(Hosts.Category)]
[Explicit(Hosts.Reason)]
public class RuntimeTests : WorkspaceTests
{
    private const string Program = Sensors.ProgramSource + """
        Console.WriteLine($"{Environment.Version.Major} {OperatingSystem.IsWindows()}");
        """;

    [Test]
    public void AWovenProgramRunsOnNet8()
    {
        var app = Workspace.SensorApp(Workspace.SensorLibrary().Property("TargetFramework", "net8.0"))
            .Property("TargetFramework", "net8.0").File("Program.cs", Program);

        var launcher = app.PublishFor(RuntimeInformation.RuntimeIdentifier);

        Assert.That(
            Command.Run(Command.Describe(launcher, app.Folder, [])).Lines,
            Is.EqualTo([.. Sensors.Woven, $"8 {OperatingSystem.IsWindows()}"]));
    }

    [Test]
    public void AWovenProgramAndTheToolRunUnderWine()
    {
        // The tool is a portable assembly. This program lends it a runtime for Windows.
        var library = Workspace.SensorLibrary();
        var app = Workspace.SensorApp(library).File("Program.cs", Program + """
            var tool = System.Reflection.Assembly.LoadFrom("tool/LayoutWeaver.Tool.dll");
            return (int)tool.EntryPoint.Invoke(null, [args]);
            """);
        var launcher = app.PublishFor("win-x64");
        Workspace.CopyFrom(InstalledTool.Folder, "tool");
        File.Copy(library.Output("Acme.dll"), Workspace.PathOf("Acme.dll"));
        string[] create = ["create", "Acme.dll", "--rules", "App/FodyWeavers.xml", "--bridge", "Later", "-o"];
        app.Rules(Sensors.LibraryRule);

        var run = Hosts.Wine(Workspace, [launcher, .. create, @"woven\there"]).Succeeded();

        InstalledTool.Run(Workspace.Root, [.. create, "woven/here"]).Succeeded();
        Assert.That(run.Lines.Take(3), Is.EqualTo([.. Sensors.Woven, "10 True"]));
        Assert.That(
            File.ReadAllBytes(Workspace.PathOf("woven/there/Acme.dll")),
            Is.EqualTo(File.ReadAllBytes(Workspace.PathOf("woven/here/Acme.dll"))));
    }

    [Test]
    public void AFormsProgramRunsUnderWine()
    {
        var app = Workspace.App().Package("LayoutWeaver.Forms").Property("SatelliteResourceLanguages", "en")
            .Items("""<Using Include="System.Drawing;System.Windows.Forms;LayoutWeaver.Forms" />""")
            .File("Program.cs", """
                using var form = new Form { Controls = { new Button { Text = "Pay" } } };
                form.Controls[0].Click += (_, _) => form.BackColor = Color.Red;
                form.Show();
                Headless.Click(form.Controls[0]);
                using var picture = Headless.Render(form);
                Console.WriteLine($"{OperatingSystem.IsWindows()} {picture.GetPixel(150, 150).Name}");
                """);

        var run = Hosts.Wine(Workspace, app.PublishFor("win-x64"));

        Assert.That(run.Lines, Is.EqualTo(["True ffff0000"]), run.ToString);
    }
}
