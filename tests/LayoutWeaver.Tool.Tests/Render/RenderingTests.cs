using LayoutWeaver.Tool.Output;
using LayoutWeaver.Tool.Preview.Platforms;
using SkiaSharp;

namespace LayoutWeaver.Tool.Tests.Render;

internal sealed class RenderingTests : RenderTest
{
    private const string Controls = """
        namespace Acme;
        public class MainForm : Form {
            public MainForm() {
                SuspendLayout();
                ClientSize = new Size(200, 100);
                AutoScaleDimensions = new SizeF(96, 96);
                AutoScaleMode = AutoScaleMode.Dpi;
                Controls.Add(new Swatch { Name = "swatch", Dock = DockStyle.Right, Width = 50 });
                Controls.Add(new Button { Name = "ok", Text = "<OK> & \"go\"",
                    Bounds = new Rectangle(10, 20, 80, 30), Visible = false });
                ResumeLayout();
            }
            private class Nested : UserControl { private Nested() { } }
        }
        class Swatch : Control { protected override void OnPaint(PaintEventArgs e) => e.Graphics.Clear(Color.Lime); }
        public class NeedsService(string service) : UserControl { public override string ToString() => service; }
        class Item : ToolStripButton { protected override void OnPaint(PaintEventArgs e) { } }
        public abstract class Base : Form;
        public class Generic<T> : Control;
        public class NoControl;
        """;

    [Test]
    public void RendersEveryControlThatCanBeCreated()
    {
        var result = Render(CompileForms(Controls)).Expect(0);

        Assert.That(
            Written("*.png"),
            Is.EquivalentTo(
                ["Acme.MainForm.png", "Acme.MainForm+Nested.png", "Acme.NeedsService.png", "Acme.Swatch.png"]));
        Assert.That(
            result.Lines[^1],
            Is.EqualTo($"App: 4 rendered, 0 failed, 2 skipped -> {PathOf("out/index.html")}"));
        Assert.That(result.ErrorLines, Is.EqualTo(
        [
            "Acme.Base is skipped: it is abstract.",
            "Acme.Generic`1 is skipped: it is generic.",
        ]));

        using var picture = Picture("Acme.MainForm");
        Assert.That((picture.Width, picture.Height), Is.EqualTo((216, 139)));
        Assert.That(picture.GetPixel(180, 80), Is.EqualTo(SKColors.Lime));
        Assert.That(picture.GetPixel(100, 80), Is.Not.EqualTo(SKColors.Lime));
        Assert.That(
            Tree("Acme.MainForm").Items("children").Select(each =>
                $"{each.Text("type")} {each.Text("name")} {each.Text("text")} "
                + $"{each["bounds"]!.ToJsonString()} {each.Text("visible")}"),
            Is.EqualTo(
            [
                """Acme.Swatch swatch  {"x":150,"y":0,"width":50,"height":100} true""",
                """System.Windows.Forms.Button ok <OK> & "go" {"x":10,"y":20,"width":80,"height":30} false""",
            ]));
    }

    [Test]
    public void OneControlAtAGivenSizeAndDpiNeedsNoGallery()
    {
        Render(CompileForms(Controls), "--control", "MainForm", "--size", "640x480", "--dpi", "192").Expect(0);

        using var picture = Picture("Acme.MainForm");
        Assert.That(Written(), Is.EquivalentTo(["Acme.MainForm.png", "Acme.MainForm.json"]));
        Assert.That((picture.Width, picture.Height), Is.EqualTo((640, 480)));
        Assert.That(Tree("Acme.MainForm").Items("children")[1]["bounds"]!.Text("width"), Is.EqualTo("160"));
    }

    [Test]
    public void RendersAgainstTwoPlatformsSideBySide()
    {
        var app = CompileForms(
            "public class V : Label { public V() => Text = $\"{typeof(Form).Assembly.GetName().Version.Major}\"; }");

        Render(app, "--platform", "9", "--platform", "10").Expect(0);

        Assert.That((Tree("9/V").Text("text"), Tree("10/V").Text("text")), Is.EqualTo(("9", "10")));
        Assert.That(File.ReadAllText(PathOf("out/index.html")), Does.Contain("\"9/V.png").And.Contain("\"10/V.png"));
    }

    [Test]
    public void ManyControlsAreSharedBetweenTwoWorkers()
    {
        var controls = Enumerable.Range(0, 24).Select(number => $"class C{number} : Base;");
        const string Base = "abstract class Base : Label { protected Base() => Name = $\"{Environment.ProcessId}\"; }";

        Render(CompileForms(Base + string.Concat(controls))).Expect(0);

        Assert.That(
            Enumerable.Range(0, 24).CountBy(number => Tree($"C{number}").Text("name")).Select(worker => worker.Value),
            Is.EqualTo([12, 12]));
    }

    [Test]
    public void CachedPlatformsGoWhenLongUnused()
    {
        (string Name, int Days)[] folders =
            [("forms-9.0.1-osx-x64-0123456789ab", 31), ("forms-9.0.2-osx-x64-0123456789ab", 29), ("forms-mine", 99)];
        foreach (var (name, days) in folders)
        {
            // Aged under another name, as other tests prune meanwhile.
            Directory.CreateDirectory(Path.Combine(PlatformFixture.Cache, name + "~")).LastWriteTimeUtc =
                DateTime.UtcNow.AddDays(-days);
            Directory.Move(Path.Combine(PlatformFixture.Cache, name + "~"), Path.Combine(PlatformFixture.Cache, name));
        }

        PlatformCache.Get(Platform.For(10), new Terminal(TextWriter.Null, TextWriter.Null), default);

        Assert.That(
            folders.Select(each => Directory.Exists(Path.Combine(PlatformFixture.Cache, each.Name))),
            Is.EqualTo([false, true, true]));
    }

    [Test]
    public void FindsThePackagesThatALibrarysBuildLeavesInTheNuGetFolder()
    {
        const string Source =
            "public class Json : Label { public Json() => Text = Newtonsoft.Json.JsonConvert.ToString(true); }";
        var app = CompileForms(Source, "bin/App.dll", RealFiles.Newtonsoft);
        Assert.That(Render(app).Expect(1).Error, Does.Contain("Json did not render").And.Contain("Newtonsoft.Json"));

        Write("bin/App.deps.json", """
            { "targets": { "net": { "N/13": { "runtime": { "lib/netstandard2.0/Newtonsoft.Json.dll": {} } } } },
              "libraries": { "N/13": { "type": "package", "path": "newtonsoft.json/13.0.4" } } }
            """);
        Render(app).Expect(0);

        Assert.That(Tree("Json").Text("text"), Is.EqualTo("true"));
    }

    [TestCase(4, "9")]
    [TestCase(9, "9")]
    [TestCase(10, "10")]
    [TestCase(11, "10")]
    public void TheDefaultPlatformIsTheNearest(int builtFor, string expected) =>
        Assert.That(Platform.For(builtFor).Name, Is.EqualTo(expected));

    [TestCase("--control MainFrom", "There is no form or control 'MainFrom'. Did you mean 'Acme.MainForm'?")]
    [TestCase("--control NoControl", "There is no form or control 'NoControl'.")]
    [TestCase("--platform 8", "--platform takes 9 or 10")]
    [TestCase("--size 800", "--size takes two numbers")]
    [TestCase("--size 0x10", "--size takes two numbers")]
    [TestCase("--dpi 1.5", "--dpi takes a whole number")]
    [TestCase("--culture ../de", "--culture takes a name")]
    [TestCase("--now 1/2/03", "--now takes a date")]
    [TestCase("--baseline nowhere", "--baseline needs a folder")]
    public void WrongUsageGetsOneLine(string options, string expected) =>
        Assert.That(Render(CompileForms(Controls), options.Split(' ')).Refusal(), Does.Contain(expected));

    [Test]
    public void RenderingNothingIsAFailure()
    {
        Assert.That(Render(RealFiles.Raylib).Expect(1).Error, Does.Contain("LW6005"));
        Assert.That(
            Render(CompileForms(Controls), "--control", "Base").Expect(1).Error,
            Does.Contain("is skipped"));
    }
}
