using System.Text.RegularExpressions;
using SkiaSharp;

namespace LayoutWeaver.Tool.Tests.Render;

internal sealed class FailureTests : RenderTest
{
    private const string Fine = "public class Z : Label { public Z() => Text = $\"{Environment.ProcessId}\"; }";

    [Test]
    public void EachFailureIsNamedAndTheOthersStillRender()
    {
        var app = CompileForms(Fine + """

            public class Exits : Control { public Exits() => Environment.Exit(3); }
            public class Overflows : Control { public Overflows() => Down(); int Down() => Down() + 1; }
            public class Throws : Form { public Throws() => throw new InvalidOperationException("No database."); }
            """);
        Write("out/Throws.png", "from when it worked");
        Write("out/Throws.json", "from when it worked");

        var result = Render(app).Expect(1);

        Assert.That(result.ErrorLines, Is.EqualTo(
        [
            $"{app}: error LW6001: Exits did not render: it ended the process with exit code 3.",
            $"{app}: error LW6001: Overflows did not render: it overflowed the stack, in Overflows.Down().",
            "App.cs(4,49): error LW6001: Throws did not render: "
                + "Throws#.ctor threw InvalidOperationException: No database.",
        ]));
        Assert.That(Written(), Is.EquivalentTo(["Z.png", "Z.json", "index.html"]));
        Assert.That(
            File.ReadAllText(PathOf("out/index.html")),
            Does.Contain("1 rendered, 3 failed").And.Contain("No database."));
        Assert.That(IsRunning(Tree("Z").Text("text")), Is.False);
    }

    [Test]
    public void AControlThatHangsIsKilled()
    {
        const string Hangs = """
            public class Hangs : Control { public Hangs() {
                System.IO.File.WriteAllText("pid", $"{Environment.ProcessId}"); for (;;) { } } }
            """;

        var result = Render(CompileForms(Hangs + Fine), "--timeout", "10").Expect(1);

        Assert.That(result.ErrorLines.Single(), Does.EndWith("Hangs did not render: it did not finish in 10 s."));
        Assert.That(IsRunning(File.ReadAllText(PathOf("bin/pid"))), Is.False);
        Assert.That(Written("*.png"), Is.EqualTo(["Z.png"]));
    }

    [Test]
    public void AChildWhosePaintingThrowsIsAnErrorBoxInItsParent()
    {
        var app = CompileForms("""
            public class Parent : UserControl {
                public Parent() { BackColor = Color.Blue;
                    Controls.Add(new Chart { Bounds = new Rectangle(20, 20, 60, 60) }); }
            }
            class Chart : Control { protected override void OnPaint(PaintEventArgs e)
                => throw new ArithmeticException("No data."); }
            """);

        var result = Render(app, "--control", "Parent").Expect(1);

        using var picture = Picture("Parent");
        Assert.That(
            result.ErrorLines.Single(),
            Does.EndWith("LW6002: Parent rendered with an error: Chart#OnPaint threw ArithmeticException: No data."));
        Assert.That(
            new[] { picture.GetPixel(50, 50), picture.GetPixel(50, 30), picture.GetPixel(100, 100) },
            Is.EqualTo([SKColors.Red, SKColors.White, SKColors.Blue]));
    }

    [Test]
    public void ACrashOnAnEarlierControlsThreadIsNotBlamedOnTheNext()
    {
        var app = CompileForms("""
            public class A : Control {
                public static Thread Late;
                public A() => Late = new Thread(() => throw new TimeoutException("Too late"));
            }
            public class B : Control { public B() { A.Late?.Start(); A.Late?.Join(); } }
            """);

        var result = Render(app).Expect(1);

        Assert.That(
            result.ErrorLines.Single(),
            Does.Contain("LW6003").And.Contain("a thread threw System.TimeoutException: Too late, in A."));
        Assert.That(Written("*.png"), Is.EquivalentTo(["A.png", "B.png"]));
    }

    [TestCase("""static Gauge() => NativeLibrary.Load("absentchip");""", "needs the native library 'absentchip'")]
    [TestCase(
        """static Gauge() { a(); b(); Driver.Open(); } [DllImport("chipa")] static extern int a(); """
            + """[DllImport("chipb.dll")] static extern void b();""",
        "needs the native library 'chipa'")]
    [TestCase(
        """static Gauge() => Absent(); [DllImport("user32")] static extern int Absent();""",
        "Absent of user32 is not supported")]
    public void MissingNativeCodePrintsTheRulesThatMendIt(string members, string expected)
    {
        var driver = CompileForms(
            """public class Driver { [DllImport("absentchip")] public static extern int Open(); }""",
                members.Contains("Driver") ? "bin/Driver.dll" : "unused/Driver.dll");
        var app = CompileForms($"public class Gauge : Control {{ {members} }}", "bin/App.dll", driver);
        var before = File.ReadAllBytes(app);

        var failure = Render(app).Expect(1).ErrorLines.Single();
        Assert.That(failure, Does.Contain(expected).And.Not.Contain("MyNatives"));
        Render(app, "--rules", Write("rules.xml", Regex.Match(failure, "<LayoutWeaver>.*").Value)).Expect(0);

        Assert.That(Written("*.png"), Is.EqualTo(["Gauge.png"]));
        Assert.That(File.ReadAllBytes(app), Is.EqualTo(before));
    }
}
