using System.Text.RegularExpressions;

namespace LayoutWeaver.EndToEnd.Tests.Drawing;

public partial class DrawingPackageTests : WorkspaceTests
{
    // What differs between versions: how streams, structs, callbacks, icons and the screen are declared.
    private const string Probe = """

        using var stream = new MemoryStream();
        bitmap.Save(stream, System.Drawing.Imaging.ImageFormat.Jpeg);
        using var jpeg = Image.FromStream(stream);
        var mode = System.Drawing.Imaging.ImageLockMode.ReadOnly;
        var bits = bitmap.LockBits(new(100, 50, 1, 1), mode, bitmap.PixelFormat);
        Console.WriteLine($"{jpeg.Width} {System.Runtime.InteropServices.Marshal.ReadInt32(bits.Scan0):X}");
        bitmap.UnlockBits(bits);

        using var iconFile = new MemoryStream();
        SystemIcons.Error.Save(iconFile);
        iconFile.Position = 0;
        Console.WriteLine(new Icon(iconFile).ToBitmap().GetPixel(16, 16).Name);
        Console.WriteLine(SystemFonts.MessageBoxFont.Height == 16 && SystemBrushes.Control is SolidBrush);
        Console.WriteLine(new Bitmap("circle.png").GetPixel(100, 50).Name);
        Console.WriteLine(typeof(Bitmap).Assembly.GetName().Version.Major);
        Console.WriteLine(new System.Drawing.Printing.PrinterSettings().IsValid);
        """;

    // Elsewhere than on Windows, the package alone must be enough.
    private static string? AskedFor => OperatingSystem.IsWindows() ? "true" : null;

    [TestCase("8.0.34", "net8.0", "docs/drawing.md")]
    [TestCase("9.0.23", "net10.0", "nuget/LayoutWeaver.Drawing/README.md")]
    [TestCase("10.0.15", "net10.0", "docs/drawing.md")]
    public void TheManualsExampleRunsOnEachVersion(string version, string framework, string page)
    {
        var example = CodeBlock().Match(File.ReadAllText(Path.Combine(Repository.Root, page))).Groups[1].Value;
        var app = WithDrawing(Workspace.App())
            .Property("TargetFramework", framework)
            .Property("RollForward", "Major")
            .Package("System.Drawing.Common", version: version)
            .File("Program.cs", example + Probe);

        app.Build("-warnaserror").Succeeded();

        var major = version.Split('.')[0];
        Assert.That(app.Run(), Is.EqualTo(["200 FF008080", "ffffffff", "True", "ff008080", major, "True"]));
        Assert.That(Directory.GetFiles(app.Folder, "FodyWeavers.*"), Is.Empty);
    }

    [Test]
    public void LibrariesThatAskForOlderVersionsWorkInAPublishedApp()
    {
        var library = WithDrawing(Workspace.Library("Reports")).Package("EPPlus").Package("QRCoder").Package("Svg");
        var sample = File.ReadAllText(Path.Combine(Repository.Root, "src", "Samples", "Ticket", "Program.cs"));
        var app = Workspace.App().Reference(library).File("Program.cs", sample + """
            var svg = "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'><circle r='9' fill='red'/></svg>";
            var sheet = new OfficeOpenXml.ExcelPackage().Workbook.Worksheets.Add("Sheet");
            sheet.Cells["A1"].Value = new string('0', 40);
            sheet.Cells.AutoFitColumns();

            Console.WriteLine(typeof(Bitmap).Assembly.GetName().Version.Major);
            Console.WriteLine(new Bitmap(path).GetPixel(445, 37).Name);
            Console.WriteLine(Svg.SvgDocument.FromSvg<Svg.SvgDocument>(svg).Draw().GetPixel(1, 1).Name);
            Console.WriteLine(sheet.Column(1).Width > 35);
            """);

        app.Property("LayoutWeaverDrawing", AskedFor).Dotnet("publish", "-m:1", "-o", "out").Succeeded();

        var run = app.Dotnet(app.PathOf("out/App.dll"));
        Assert.That(run.Succeeded().Lines[1..], Is.EqualTo(["8", "ffffffff", "ffff0000", "True"]));
    }

    [Test]
    public void TheRulesAreOffForWindowsUnlessAskedForAndATooOldVersionIsAnError()
    {
        var app = Workspace.App().Package("LayoutWeaver.Drawing")
            .Package("System.Drawing.Common", """NoWarn="NU1605" """, "6.0.0")
            .File("Program.cs", "return;");

        app.Build("-p:LayoutWeaverDrawing=true").FailedWith("App.csproj error LW4201");

        Assert.That(HasRules("RuntimeIdentifier=linux-x64"));
        Assert.That(HasRules("RuntimeIdentifier=win-x64"), Is.False);
        Assert.That(HasRules("RuntimeIdentifier=win-x64;LayoutWeaverDrawing=true"));
        Assert.That(HasRules("TargetFramework=net10.0-windows"), Is.False);
        Assert.That(HasRules("LayoutWeaverDrawing=false"), Is.False);

        bool HasRules(string properties) => app.Dotnet("msbuild", "-getItem:LayoutWeaverRules", $"-p:{properties}")
            .Succeeded().Output.Contains("LayoutWeaver.Drawing.rules.xml", StringComparison.Ordinal);
    }

    private static TestProject WithDrawing(TestProject project) => project
        .Package("LayoutWeaver.Drawing")
        .Property("NoWarn", "CA1416")
        .Property("LayoutWeaverDrawing", AskedFor);

    [GeneratedRegex("```csharp(.*?)```", RegexOptions.Singleline)]
    private static partial Regex CodeBlock();
}
