namespace LayoutWeaver.Tool.Tests.Natives;

internal sealed class NativesCommandTests : CommandTest
{
    private const string Library = """
        using System.Runtime.CompilerServices; using System.Runtime.InteropServices;
        public static class Native {
            [DllImport("libchip.so.2")] public static extern int open();
            [DllImport("CHIP.dll", EntryPoint = "read")] public static extern int Read(int pin);
            [DllImport("chip")] public static extern int write(int pin);
            [DllImport("c")] public static extern int getpid();
            [MethodImpl(MethodImplOptions.InternalCall)] public static extern void Engine();
        }
        """;

    private const string LaterBridge = """<DelegateNatives Type="**" Bridge="Later" />""";

    private const string Bridge = """
        public static class Chip { public static int open() => 1; public static uint read(uint pin) => 1; }
        """;

    [Test]
    public void CallsThroughFunctionPointersAreMentioned()
    {
        var path = Compile("Gl.dll", """
            unsafe class Gl
            {
                void Clear(nint address) => ((delegate* unmanaged<int, void>)address)(0);
                void Managed(delegate*<void> address) => address();
            }
            """);

        var result = Run("natives", path).Expect(0);

        Assert.That(result.ErrorLines, Has.One.Contains("function pointers in 1 place"));
        Assert.That(result.ErrorLines, Has.None.Contains("no natives"));
    }

    [Test]
    public void APipeGetsOnlyRowsWithTabs()
    {
        var result = Run("natives", Compile("Lib.dll", Library)).Expect(0);

        Assert.That(result.Lines, Is.EqualTo(
        [
            "(InternalCall)\tEngine\tlive\tNative#Engine()",
            "c\tgetpid\tlive\tNative#getpid()",
            "chip\topen\tlive\tNative#open()",
            "chip\tread\tlive\tNative#Read(int)",
            "chip\twrite\tlive\tNative#write(int)",
        ]));
        Assert.That(result.ErrorLines[^1], Is.EqualTo("chip: 3 natives (3 live)"));
    }

    [Test]
    public void ATerminalGetsATable() => Assert.That(
        RunOnTerminal("natives", Compile("Lib.dll", Library)).Lines[..4],
        Is.EqualTo(
        [
            "Library         Entry point  State  Declared as",
            "--------------  -----------  -----  -----------------",
            "(InternalCall)  Engine       live   Native#Engine()",
            "c               getpid       live   Native#getpid()",
        ]));

    [TestCase("Stub", "stubbed")]
    [TestCase("Throw", "stubbed")]
    [TestCase("Keep", "live")]
    public void AWovenAssemblyTellsWhatBecameOfEach(string missing, string state)
    {
        var rules = Rules($"""
            <DelegateNatives Library="chip" To="Chip" Missing="{missing}" /><StubNatives Library="c" />
            <Override Type="Native" Method="Engine" /><Rename Type="Native" To="Renamed" With="Chip" />
            """);

        Run("create", Compile("Lib.dll", Library + Bridge), "--rules", rules, "-o", PathOf("out")).Expect(0);

        Assert.That(States(PathOf("out/Lib.dll")), Is.EqualTo(
            [
                "(InternalCall) Engine stubbed",
                "c getpid stubbed",
                "chip open delegated",
                "chip read delegated",
                $"chip write {state}",
            ]));
    }

    [TestCase("Stub", "stubbed")]
    [TestCase("Keep", "live")]
    public void ABridgeThatWasCompiledLaterHasTheLastWord(string missing, string state)
    {
        var rules = Rules($"""<DelegateNatives Library="chip" To="Chip" Missing="{missing}" Bridge="Bridge" />""");
        Run("create", Compile("Lib.dll", Library), "--rules", rules, "-o", PathOf("out")).Expect(0);
        Assert.That(States(PathOf("out/Lib.dll")).Skip(2), Is.All.EndsWith("delegated"));

        var bridge = Compile("Bridge.dll", Bridge);
        Run("create", bridge, "--rules", Rules(""), "-r", PathOf("out/Lib.dll"), "-o", PathOf("out")).Expect(0);

        Assert.That(
            States(PathOf("out/Lib.dll")).Skip(2),
            Is.EqualTo(["chip open delegated", "chip read delegated", $"chip write {state}"]));
    }

    // The console's natives are LibraryImports, most with generated code around an inner P/Invoke.
    [Test]
    public void AWeaveNeitherLosesNorDoublesTheNativesOfARealLibrary(
        [Values("Gpio", "Console")] string library,
        [Values("<StubNatives />", """<StubNatives Fallback="Original" />""", LaterBridge)] string rule)
    {
        var input = library == "Gpio" ? RealFiles.Gpio : typeof(Console).Assembly.Location;
        Run("create", input, "--rules", Rules(rule), "-o", PathOf("out")).Expect(0);

        var (before, after) = (States(input), States(PathOf($"out/{Path.GetFileName(input)}")));

        var state = rule == LaterBridge ? " delegated" : " stubbed";
        Assert.That(before, Has.Count.GreaterThan(10));
        Assert.That(after, Is.EqualTo(before.Select(line => line.Replace(" live", state))));
    }

    private static List<string> States(string path) =>
    [
        .. Run("natives", path, "--json").Expect(0).Json.Items("libraries").SelectMany(library =>
            library.Items("natives")
                .Select(each => $"{library.Text("name")} {each.Text("entryPoint")} {each.Text("state")}")),
    ];
}
