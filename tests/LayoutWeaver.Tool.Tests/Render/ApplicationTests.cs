namespace LayoutWeaver.Tool.Tests.Render;

/// <summary>What the user's code finds around it in a worker.</summary>
internal sealed class ApplicationTests : RenderTest
{
    [Test]
    public void TheCodeCanTellThatItIsPreviewedAndFindsWhatItWouldInItsApplication()
    {
        const string Client = """
            public class Client {
                [DllImport("user32", EntryPoint = "GetSystemMetrics")] public static extern int Metric(int index);
                public static string Kind() => "stub";
                public static string File => typeof(Client).Assembly.Location;
            }
            """;
        const string Source = """
            [assembly: System.Reflection.AssemblyProduct("Till"), System.Reflection.AssemblyInformationalVersion("7.1")]
            public class Late : Label {
                static Late() => Application.SetCompatibleTextRenderingDefault(false);
                public Late() => Text = $"{Application.ProductName} {Application.ProductVersion} {Client.Kind()}";
            }
            public class Imports : Label {
                [DllImport("user32")] static extern int GetSystemMetrics(int index);
                public Imports() => Text = $"{GetSystemMetrics(2)} {Client.Metric(2)}";
            }
            #pragma warning disable SYSLIB0044
            public class Files : Label {
                public Files() =>
                    (Name, Text) = (new Uri(GetType().Assembly.GetName().CodeBase).LocalPath, Client.File);
            }
            public class Home : Label { public Home() => Text = Environment.ProcessPath; }
            public class Clear : Control {
                protected override void OnPaint(PaintEventArgs e) => e.Graphics.Clear(Parent.BackColor);
            }
            public class Dated : DateTimePicker { public Dated() => Name = $"{Value:s} {DateTime.Today:s}"; }
            public class Player() : AxHost("6bf52a52-394a-11d3-b153-00c04f79faa6");
            public class Web : Form {
                public Web() => Controls.AddRange(new Player(), new WebBrowser {
                    AllowWebBrowserDrop = false, ScriptErrorsSuppressed = true, Url = new("about:blank") });
            }
            public class Bar : StatusStrip { public Bar() => Size = new Size(300, 22); }
            public class Page : TabPage { public Page() => Size = new Size(120, 80); }
            public class Aware : UserControl {
                static readonly bool Early = LayoutWeaver.EditMode.IsActive;
                public Aware() => Name = $"{Early} {System.ComponentModel.LicenseManager.UsageMode}";
                protected override void OnLoad(EventArgs e) {
                    Console.WriteLine("Noise");
                    MessageBox.Show("Nobody is there to answer.");
                    Text = $"{DesignMode} {System.IO.File.ReadAllText("a.txt")} "
                        + $"{System.IO.File.ReadAllText(Application.StartupPath + "a.txt")}";
                }
            }
            """;
        Write("bin/a.txt", "found");

        var stub = CompileForms(Client, "bin/Client.dll");
        CompileForms(Client.Replace("stub", "real"), "bin/runtimes/unix/lib/net8.0/Client.dll");
        CompileForms(Client.Replace("stub", "real"), "bin/runtimes/win/lib/net8.0/Client.dll");

        var app = CompileForms(Source, "bin/App.dll", typeof(EditMode).Assembly.Location, stub);

        var result = Render(app, "--now", "2001-02-03T04:05").Expect(0);

        Assert.That((Tree("Late").Text("text"), Tree("Imports").Text("text")), Is.EqualTo(("Till 7.1 real", "17 17")));
        Assert.That(new[] { Tree("Files").Text("name"), Tree("Home").Text("text") }, Is.All.EqualTo(app));
        Assert.That(Tree("Files").Text("text"), Does.StartWith(Path.GetDirectoryName(app)!).And.EndsWith("Client.dll"));
        Assert.That(Tree("Dated").Text("name"), Is.EqualTo("2001-02-03T04:05:00 2001-02-03T00:00:00"));
        Assert.That(result.Output, Does.Contain("Bar.png (300x22)").And.Contain("Page.png (120x80)"));

        Assert.That(
            (Tree("Aware").Text("name"), Tree("Aware").Text("text")),
            Is.EqualTo(("True Designtime", "True found found")));
        Assert.That(result.Output, Does.Not.Contain("Noise"));
    }

    [Test]
    public void ARuleMayNameTheBridge()
    {
        var rules = Rules("""
            <Assembly Name="App">
              <DelegateNatives Library="user32" To="LayoutWeaver.Forms.Natives.User32_Delegate"
                               Bridge="LayoutWeaver.Forms" Missing="Throw" />
            </Assembly>
            """);
        var app = CompileForms("""
            public class Own : Label {
                [DllImport("user32", CharSet = CharSet.Auto)]
                static extern int SendMessage(HandleRef window, int message, int first, string second);
                public Own() => Name = $"{SendMessage(new(this, Handle), 0x000C, 0, "set")}";
            }
            """);

        Render(app, "--rules", rules).Expect(0);

        Assert.That(Tree("Own").Text("text"), Is.EqualTo("set"));
    }

    [Test]
    public void PreviewMethodsAreDrawnInEachCulture()
    {
        var app = CompileForms(
            """
            namespace Orders {
                public class Order;
                public class OrderForm : Form { public OrderForm(Order order) { } }
                class Samples {
                    static readonly string Price = $"{1.5} {Thread.CurrentThread.CurrentUICulture}";
                    [Own.Preview] static Control Priced() => new Label { Text = Price };
                    [Own.Preview] Control OfAnInstance() => null;
                }
            }
            namespace Own { class PreviewAttribute : Attribute; }
            """ + $"namespace Orders {{ {Manual.Blocks("previewer.md", "csharp").Single()} }}",
            "bin/App.dll",
            typeof(EditMode).Assembly.Location);

        var result = Render(app, "--culture", "DE", "--culture", "en-GB", "--control", "Samples", "--control", "Empty")
            .Expect(0);

        Assert.That(Written("*.png"), Is.EquivalentTo(
        [
            "de/Orders.Samples.Priced.png", "de/Orders.Previews.Empty.png",
            "en-GB/Orders.Samples.Priced.png", "en-GB/Orders.Previews.Empty.png",
        ]));
        Assert.That(Tree("de/Orders.Samples.Priced").Text("text"), Is.EqualTo("1,5 de"));
        Assert.That(Tree("en-GB/Orders.Samples.Priced").Text("text"), Is.EqualTo("1.5 en-GB"));
        Assert.That(Tree("de/Orders.Previews.Empty").Text("drawnBy"), Is.EqualTo("previewMethod"));
        Assert.That(result.ErrorLines, Is.EqualTo(
            ["Orders.Samples.OfAnInstance is skipped: a preview method must be static."]));
    }
}
