
namespace LayoutWeaver.EndToEnd.Tests.Forms;

public class FormsPackageTests : WorkspaceTests
{
    private static string OrdersSample => Path.Combine(Repository.Root, "src", "Samples", "Orders");

    [Test]
    public void ATestProjectTakesSnapshotsOfAnExistingWindowsFormsProject()
    {
        var orders = WithOrdersSample(Workspace.Library("Orders"))
            .Property("TargetFramework", "net10.0-windows")
            .Property("UseWindowsForms", "true")
            .Property("EnableWindowsTargeting", "true");
        var tests = Workspace.Library("Tests").Property("TargetFramework", "net10.0-windows")
            .Package("LayoutWeaver.Forms").WithNUnit().Reference(orders)
            .File("SettingsDialogTests.cs", ExampleIn("docs/snapshots.md"))
            .File("Apartment.cs", "[assembly: Apartment(ApartmentState.STA)]");
        tests.Build().Succeeded();

        var first = Test(tests, "LAYOUTWEAVER_DPI=96");
        var second = Test(tests, "LAYOUTWEAVER_DPI=96");
        var third = Test(tests, "LAYOUTWEAVER_DPI=192");

        Assert.That(first.Failed().Output, Does.Contain("has been recorded"));
        Assert.That(second.Succeeded().Output, Does.Match(@"Passed:\s+1,"));
        Assert.That(
            Directory.GetFiles(tests.PathOf("obj"), "*", SearchOption.AllDirectories)
                .Max(file => 93 + file.Length - tests.Folder.Length),
            Is.LessThan(260),
            "In a folder whose path has 93 characters, all paths are within the limit of Windows.");
        Assert.That(third.Failed().Output, Does.Contain("does not match"));
        Assert.That(
            Directory.GetFiles(tests.PathOf("Snapshots")).Select(Path.GetFileName),
            Is.EquivalentTo(["settings.png", "settings.actual.png", "settings.diff.png"]));
    }

    [Test]
    public void APlainProgramHasFormsResourcesAndALibraryThatWantsAnOlderSystemDrawing()
    {
        var app = WithOrdersSample(Workspace.App()).Property("RootNamespace", "Orders")
            .Property("SatelliteResourceLanguages", "en;pt-BR")
            .Package("LayoutWeaver.Forms").Package("QRCoder")
            .Items("""<Using Include="System.Drawing;System.Windows.Forms" />""")
            .File("Program.cs", ExampleIn("nuget/LayoutWeaver.Forms/README.md") + """
                using var dialog = new Orders.SettingsDialog();
                var logo = (PictureBox)dialog.Controls.Find("logo", true).Single();
                Console.WriteLine(logo.Image.Width);
                logo.Image = new QRCoder.QRCode(QRCoder.QRCodeGenerator.GenerateQrCode("a", 0)).GetGraphic(2);
                Console.WriteLine(logo.Image.Width);
                """);

        var build = app.Build().Succeeded();
        var publish = app.Dotnet("publish", "--no-restore", "-c", "Debug", "-o", "published", "-v:n").Succeeded();
        var run = app.Dotnet(app.PathOf("published/App.dll")).Succeeded();

        Assert.That(build.Output, Does.Contain(" 0 Warning(s)"), build.ToString);
        Assert.That(build.Woven, Does.Contain("System.Windows.Forms"));
        Assert.That(publish.Woven, Is.Empty);
        Assert.That(run.Lines, Is.EqualTo(["Pressed at {X=0,Y=90,Width=300,Height=30}", "40", "58"]));
        Assert.That(app.PathOf("hello.png"), Does.Exist);
        Assert.That(
            Directory.GetDirectories(app.Output()).Select(Path.GetFileName),
            Is.EquivalentTo(["pt-BR", "runtimes"]));
        Assert.That(NativesIn(app.Output()), Has.Length.EqualTo(2));
        Assert.That(
            NativesIn(app.PathOf("published")),
            Has.Member("runtimes/win-x64/native/libSkiaSharp.dll")
                .And.Member("runtimes/linux-arm64/native/libSkiaSharp.so")
                .And.None.EndsWith(".pdb"));
    }

    [Test]
    public void AWindowsFormsApplicationRunsOnTheOldestPlatform()
    {
        var wpf = Workspace.Library("Charts").Property("TargetFramework", "net10.0-windows")
            .Property("UseWPF", "true")
            .Property("EnableWindowsTargeting", "true");
        var app = Workspace.App().Property("TargetFramework", "net10.0-windows").Reference(wpf)
            .Property("UseWindowsForms", "true")
            .Property("EnableWindowsTargeting", "true")
            .Property("LayoutWeaverFormsPlatform", "9.0.20")
            .Package("LayoutWeaver.Forms")
            .File("Program.cs", """
                ApplicationConfiguration.Initialize();
                var form = new Form { ClientSize = new Size(200, 100) };
                form.Controls.Add(new TextBox { Dock = DockStyle.Top });
                form.Shown += (_, _) => form.BeginInvoke(() =>
                {
                    Console.WriteLine($"{typeof(Form).Assembly.GetName().Version.Major} {form.Controls[0].Width}");
                    form.Close();
                });
                Application.Run(form);

                await LayoutWeaver.Forms.Headless.RunApplicationAsync(() => Application.Run(new Form()), async () =>
                {
                    var box = new TextBox { Parent = LayoutWeaver.Forms.Headless.FindForm<Form>() };
                    box.Focus();
                    Clipboard.SetFileDropList(["a"]);
                    SendKeys.SendWait(Clipboard.GetFileDropList()[0]);
                    await Task.Yield();
                    Console.WriteLine($"{box.Text} {box.DoDragDrop("b", DragDropEffects.Copy)}");
                });
                """);

        var build = app.Build().Succeeded();

        Assert.That(build.Output, Does.Contain("warning LW4103"));
        Assert.That(File.ReadAllText(app.Output("App.runtimeconfig.json")), Does.Not.Contain("WindowsDesktop"));
        Assert.That(app.Dotnet(app.Output("App.dll")).Succeeded().Lines, Is.EqualTo(["9 200", "a None"]));
    }

    private static TestProject WithOrdersSample(TestProject project)
    {
        var files = Directory.GetFiles(OrdersSample);
        foreach (var file in files.Where(file => Path.GetExtension(file) is ".cs" or ".resx"))
        {
            project.File(Path.GetFileName(file), File.ReadAllText(file));
        }

        return project.Property("Nullable", "annotations");
    }

    /// <summary>The native files in a program's folder, which must be those that its deps.json lists.</summary>
    private static string[] NativesIn(string folder)
    {
        var listed = File.ReadAllText(Path.Combine(folder, "App.deps.json")).Split('"').Where(IsNative);
        var copied = Directory.GetFiles(folder, "*", SearchOption.AllDirectories)
            .Select(file => Path.GetRelativePath(folder, file).Replace('\\', '/')).Where(IsNative).ToArray();
        Assert.That(listed, Is.EquivalentTo(copied));
        return copied;

        static bool IsNative(string path) => path.Contains("/native/", StringComparison.Ordinal);
    }

    private static CommandResult Test(TestProject tests, string variable) => tests.Dotnet(
        "test", tests.Output("Tests.dll"), "-e", variable,
        "-e", "CI=0", "-e", "TF_BUILD=0", "-e", "JENKINS_URL=0", "-e", "LAYOUTWEAVER_UPDATE_SNAPSHOTS=0");

    private static string ExampleIn(string page) => Example.Blocks(page, "csharp")[0];
}
