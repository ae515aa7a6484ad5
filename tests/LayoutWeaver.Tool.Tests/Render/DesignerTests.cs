using SkiaSharp;

namespace LayoutWeaver.Tool.Tests.Render;

internal sealed class DesignerTests : RenderTest
{
    private const string Boom = """
        static class Db { public static string Open() => throw new InvalidOperationException("No database."); }

        """;

    [Test]
    public void WhatTakesArgumentsIsDrawnFromItsDesignerCodeAndNeverFailsTheRun()
    {
        var app = CompileForms(Boom + """
            public sealed class Order(int id) : Form {
                static Order() { Db.Open(); }
                readonly string connection = Db.Open();
                readonly Label total = new() { Name = "total" };
                void InitializeComponent() {
                    var box = new CheckBox { Name = "box" };
                    box.CheckedChanged += OnChecked;
                    box.Checked = true;
                    Controls.AddRange([total, box]);
                    Load += (_, _) => Close();
                    (Text, BackColor, ClientSize) = ("designed", Color.Lime, new Size(200, 100));
                }
                void OnChecked(object sender, EventArgs e) => Controls.Add(new Label { Text = $"{id} {connection}" });
                protected override void OnPaint(PaintEventArgs e) => e.Graphics.Clear(Color.Red);
                protected override void SetVisibleCore(bool value) => Db.Open();
                protected override void Dispose(bool disposing) => Db.Open();
            }
            public class Page<T> : Form {
                public Page(T model) { InitializeComponent(); Text = model.ToString(); }
                void InitializeComponent() => Controls.Add(new Button { Name = "inherited" });
            }
            public class Heir(Order order) : Page<Order>(order);
            public class Optional : Label { public Optional(string text = "default") => Text = text; }
            public class Plain : Label { public Plain(string text, int number) => Text = $"[{text}] {number}"; }
            public class Asserts : Control { public Asserts(int id) =>
                typeof(System.Diagnostics.Debug).GetMethod("Fail", [typeof(string)]).Invoke(null, ["No id."]); }
            public class Quits : Control { public Quits(int code) => Environment.Exit(code); }
            """);

        var result = Render(app).Expect(0);

        using var picture = Picture("Order");
        Assert.That(picture.GetPixel(180, 100), Is.EqualTo(SKColors.Lime));
        Assert.That(Describe("Order"), Is.EqualTo("designer 'designed': total box"));
        Assert.That(Describe("Heir"), Is.EqualTo("designer '': inherited"));
        Assert.That(Describe("Optional"), Is.EqualTo("constructor 'default': "));
        Assert.That(Describe("Plain"), Is.EqualTo("emptyArguments '[] 0': "));
        Assert.That(result.Error, Does.Contain("Quits is skipped: it has no parameterless constructor, and it ended"));
        Assert.That(result.Error, Does.Contain("threw InvalidOperationException: An assertion failed. No id."));
        Assert.That(result.Error, Does.Not.Contain("No database."));
        Assert.That(result.Lines[^1], Does.Contain("4 rendered, 0 failed, 3 skipped; 2 of 4 drawn as in a designer"));
        Assert.That(File.ReadAllText(PathOf("out/index.html")), Does.Contain("<b>as in a designer</b>"));
    }

    [Test]
    public void WhatThrowsIsDrawnFromItsDesignerCodeAndStillReported()
    {
        var library = CompileForms(
            Boom + """
            public class Grid : Panel {
                readonly Label title;
                public Grid() => title = new Label { Text = Db.Open() };
                public string Title { set => title.Text = value; }
            }
            """,
            "bin/Lib.dll");
        var app = CompileForms(
            Boom + """
            public class Constructs : Form {
                public Constructs() { InitializeComponent(); Text = "code"; Db.Open(); }
                void InitializeComponent() => Text = "designed";
            }
            public class Exits : Form {
                public Exits() => Environment.Exit(3);
                void InitializeComponent() => Text = "designed";
            }
            public class Loads : Form {
                public Loads() => InitializeComponent();
                void InitializeComponent() { Text = "designed"; Load += OnLoaded; }
                void OnLoaded(object sender, EventArgs e) { Text = "code"; Db.Open(); }
            }
            public class Parent : UserControl {
                public Parent() => InitializeComponent();
                void InitializeComponent() => Controls.Add(new Grid { Name = "grid", Title = "Orders" });
            }
            public class Stumbles : Form {
                public Stumbles() => InitializeComponent();
                void InitializeComponent() {
                    for (var i = 0; i < 2; i++) Controls.Add(new Label { Name = i > 0 ? "b" : "a" });
                    Text = Width > 0 ? Db.Open() : "";
                    Controls.Add(new Label { Name = "c" });
                }
            }
            """,
            "bin/App.dll",
            library);

        var result = Render(app).Expect(1);

        string[] names = ["Constructs", "Exits", "Loads", "Parent", "Stumbles"];
        Assert.That(names.Select(Describe), Is.EqualTo(
        [
            "designer 'designed': ", "designer 'designed': ", "designer 'designed': ",
            "designer '': grid", "designer '': a b c",
        ]));
        Assert.That(Tree("Parent").Items("children")[0].Text("drawnBy"), Is.EqualTo("designer"));
        const string Cause = "is drawn as in a designer: Db#Open threw InvalidOperationException: No database.";
        Assert.That(result.ErrorLines.Select(line => line.Split(": error ")[1]), Is.EqualTo(
        [
            $"LW6001: Constructs {Cause}",
            "LW6001: Exits is drawn as in a designer: it ended the process with exit code 3.",
            $"LW6002: Loads {Cause}",
            $"LW6001: Parent {Cause}",
            $"LW6001: Stumbles {Cause}",
        ]));
    }

    private string Describe(string name) => $"{Tree(name).Text("drawnBy")} '{Tree(name).Text("text")}': "
        + string.Join(' ', Tree(name).Items("children").Select(child => child.Text("name")));
}
