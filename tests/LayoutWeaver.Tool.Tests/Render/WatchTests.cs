using System.Collections.Concurrent;
using LayoutWeaver.Tool.Failures;
using LayoutWeaver.Tool.Inputs;
using LayoutWeaver.Tool.Output;

namespace LayoutWeaver.Tool.Tests.Render;

internal sealed class WatchTests : RenderTest
{
    /// <summary>
    /// A form that tells which build it is, in which process, and how many builds that process holds.
    /// </summary>
    private static string Form(string build, string more = "") => $$"""
        public class Main : Form {
            public Main() {
                Text = "{{build}}";
                var builds = Array.FindAll(AppDomain.CurrentDomain.GetAssemblies(), a => a.GetName().Name == "App");
                Name = $"{Environment.ProcessId} {builds.Length}";
                var grid = new DataGridView { DataSource = new System.ComponentModel.BindingList<Row> { new Row() } };
                var box = new TextBox { DataBindings = { { "Text", new Row(), "Title" } } };
                Controls.AddRange([grid, box, new MenuStrip { Items = { "File" } }, new Button { Text = "OK" }]);
                {{more}}
            }
        }
        public class Row { public string Title { get; set; } = "Title"; }
        """;

    [Test]
    public void FiftyReloadsKeepOneWorkerAndOneBuildInMemory()
    {
        byte[][] builds =
            [.. "01".Select(build => File.ReadAllBytes(CompileForms(Form($"{build}"), $"{build}/App.dll")))];
        var app = Write("bin/App.dll", builds[0]);
        var seen = new HashSet<string>();
        using (var watch = new Watch(app, Out))
        {
            for (var reload = 1; reload <= 50; reload++)
            {
                watch.After(() => Replace(app, builds[reload % 2]));
                Assert.That(Tree("Main").Text("text"), Is.EqualTo($"{reload % 2}"));
                seen.Add(Tree("Main").Text("name"));
            }
        }

        Assert.That(seen, Has.One.Items.And.All.EndsWith(" 1"));
        Assert.That(IsRunning(seen.Single().Split(' ')[0]), Is.False);
    }

    [Test]
    public void AWorkerThatCannotLetGoOfABuildIsReplaced()
    {
        const string Pin = "AppDomain.CurrentDomain.ProcessExit += (_, _) => Close();";
        var (app, next) = (CompileForms(Form("old", Pin)), CompileForms(Form("new"), "next/App.dll"));
        using var watch = new Watch(app, Out);
        var first = Tree("Main").Text("name").Split(' ')[0];

        watch.After(() => Replace(app, File.ReadAllBytes(next)));

        Assert.That(watch.FirstRound, Has.One.Contains("is replaced"));
        Assert.That(Tree("Main").Text("name"), Does.EndWith(" 1").And.Not.StartWith(first + " "));
        Assert.That(IsRunning(first), Is.False);
    }

    [Test]
    public void ItOutlastsABrokenBuildAndFollowsTheRules()
    {
        const string Gone = "public class Gone : Control;";
        const string Kept = """
            public class Kept : Label { public Kept() => Text = Title() ?? "woven"; static string Title() => "plain"; }
            """;
        var (app, rules) = (CompileForms(Gone + Kept), Rules(""));
        var next = File.ReadAllBytes(CompileForms(Kept, "next/App.dll"));
        using var watch = new Watch(app, Out, "--rules", rules);

        Assert.That(watch.After(() => Replace(app, next[..1000])), Has.One.Contains("truncated"));
        Assert.That(
            watch.After(() => Directory.Move(PathOf("bin"), PathOf("cleaned"))),
            Has.One.Contains("no such file"));
        watch.After(() => Directory.Move(PathOf("next"), PathOf("bin")));
        Assert.That(Written("*.png"), Is.EqualTo(["Kept.png"]));

        watch.After(() =>
            Replace(rules, """<LayoutWeaver><Override Type="Kept" Method="Title" /></LayoutWeaver>"""u8.ToArray()));
        Assert.That(Tree("Kept").Text("text"), Is.EqualTo("woven"));
    }

    [Test]
    public void ANativeLibraryOfTheAppIsLoadedFromACopy()
    {
        const string Source = """
            public class Native : Label {
                [DllImport("chip")] static extern int sk_version_get_milestone();
                public Native() {
                    Text = $"{sk_version_get_milestone()}";
                    var modules = System.Diagnostics.Process.GetCurrentProcess().Modules;
                    foreach (System.Diagnostics.ProcessModule each in modules)
                        if (each.ModuleName.StartsWith("chip.")) Name = each.FileName;
                }
            }
            """;
        var skia = Directory.GetFiles(PlatformFolder, "libSkiaSharp.*").Single();
        Write($"bin/runtimes/{ThisMachine.Runtime}/native/chip{Path.GetExtension(skia)}", File.ReadAllBytes(skia));

        using var watch = new Watch(CompileForms(Source), Out);

        Assert.That(Tree("Native").Text("text"), Is.EqualTo($"{SkiaSharp.SkiaSharpVersion.Native.Major}"));
        Assert.That(Tree("Native").Text("name"), Does.Not.StartWith(Folder));
    }

    /// <summary>Fails if another process has the file open, and shows a watcher no half-written state.</summary>
    private static void Replace(string path, byte[] bytes)
    {
        File.Open(path, FileMode.Open, FileAccess.Write, FileShare.None).Dispose();
        File.WriteAllBytes(path + ".new", bytes);
        File.Move(path + ".new", path, overwrite: true);
    }

    private sealed class Watch : IDisposable
    {
        private readonly CancellationTokenSource stop = new();
        private readonly LineQueue lines = new();
        private readonly Task<ExitCode> run;

        public Watch(string app, string output, params string[] options)
        {
            run = Task.Factory.StartNew(
                () => CommandLine.Run(
                    ["render", app, "-o", output, "--watch", .. options], new Terminal(lines, lines), stop.Token),
                TaskCreationOptions.LongRunning);
            FirstRound = After(() => { });
        }

        public IReadOnlyList<string> FirstRound { get; }

        /// <summary>Makes a change, and returns what is printed until the tool waits again.</summary>
        public List<string> After(Action change)
        {
            change();
            var round = new List<string>();
            while (round.LastOrDefault()?.Contains("Waiting for a change") != true)
            {
                Assert.That(lines.Lines.TryTake(out var line, TimeSpan.FromMinutes(2)), string.Join('\n', round));
                round.Add(line!);
            }

            return round;
        }

        public void Dispose()
        {
            stop.Cancel();
            Assert.That(run.Result, Is.EqualTo(ExitCode.Fine));
            stop.Dispose();
            lines.Dispose();
        }
    }

    private sealed class LineQueue : StringWriter
    {
        public BlockingCollection<string> Lines { get; } = [];

        public override void WriteLine(string? value) => Lines.Add(value ?? "");
    }
}
