using System.Text.RegularExpressions;
using SkiaSharp;

namespace LayoutWeaver.Tool.Tests.Render;

internal sealed class BaselineTests : RenderTest
{
    private const string Constant = """
        class Alike : Control;
        class Known : Form { Known() => throw new TimeoutException(); void InitializeComponent() { } }
        """;

    [Test]
    public void APictureThatChangedCameOrWentFailsTheRun()
    {
        var app = CompileForms(Constant + Swatch("Blue") + "class Went : Control;");
        var approved = PathOf("approved");
        Run("render", app, "-o", approved).Expect(1);
        Assert.That(Run("render", app, "-o", approved, "--baseline", approved).Refusal(), Does.Contain("overwritten"));

        // Other bytes, but the same pixels.
        File.AppendAllText(PathOf("approved/Alike.png"), "\0");
        Write("out/changes/Old.diff.png", "of an earlier run");
        var same = Render(app, "--baseline", approved).Expect(0);
        Assert.That(same.ErrorLines.Single(), Does.Contain("warning LW6001: Known"));

        var result = Render(CompileForms(Constant + Swatch("Lime") + "class Came : Control;"), "--baseline", approved);

        Assert.That(result.Expect(1).ErrorLines.SelectMany(line => line.Split("error LW6006: ").Skip(1)), Is.EqualTo(
        [
            "Came is new: the baseline has no picture of it.",
            "Swatch has changed: 200 pixels differ (0.889%, allowed 0%), within 20x10 at 5,5.",
            "Went is gone: only the baseline has a picture of it.",
        ]));
        Assert.That(
            Written().Where(path => path.Contains('/')),
            Is.EquivalentTo(["changes/Swatch.before.png", "changes/Swatch.diff.png", "changes/Went.before.png"]));
        using var difference = Picture("changes/Swatch.diff");
        Assert.That(difference.GetPixel(10, 10), Is.EqualTo(SKColors.Red));
        Assert.That(
            Regex.Matches(File.ReadAllText(PathOf("out/index.html")), "<h2>(.*?)<")
                .Select(each => each.Groups[1].Value),
            Is.EqualTo(["Came", "Swatch", "Went", "Alike", "Known"]));
    }

    private static string Swatch(string color) => $$"""
        class Swatch : Control {
            protected override void OnPaint(PaintEventArgs e) =>
                e.Graphics.FillRectangle(Brushes.{{color}}, 5, 5, 20, 10);
        }
        """;
}
