namespace LayoutWeaver.Tool.Tests.Create;

/// <summary>A package with a stub for every system, and its real code for Windows.</summary>
internal sealed class RuntimeTests : CommandTest
{
    private const string Real = """
        public static class Service
        {
            [System.Runtime.InteropServices.DllImport("advapi32")] public static extern int Start();
        }
        class Interop;
        """;

    private string stub = "";

    [SetUp]
    public void WritePackage()
    {
        stub = Compile("acme/lib/net8.0/Acme.dll", "public static class Service { public static int Start() => 0; }");
        Compile("acme/runtimes/win/lib/net8.0/Acme.dll", Real);
        Compile("acme/runtimes/win/lib/net10.0/Acme.dll", "class TooNew;");
        Compile("acme/runtimes/win/lib/netstandard2.0/Acme.dll", "class TooOld;");
    }

    [TestCase("<StubNatives Library='advapi32' />")]
    [TestCase("<Unseal Type='Interop' />")]
    public void ARuleThatFitsOnlyTheWindowsFileNamesIt(string rule) => Assert.That(
        Create("", rule).Expect(1).ErrorLines,
        Has.One.Contains("LW1001").And.One.Contains(PathOf("acme/runtimes/win/lib/net8.0/Acme.dll"))
            .And.One.Contains("Runtime=\"win\""));

    [TestCase("win")]
    [TestCase("Win-x64")]
    public void RuntimeWeavesTheNearestFileForThatSystem(string runtime)
    {
        Create($"Runtime='{runtime}'", "<StubNatives Library='advapi32' />").Expect(0);

        Assert.That(Run("natives", PathOf("out/Acme.dll")).Lines, Has.One.StartsWith("advapi32\tStart\tstubbed"));
    }

    [Test]
    public void ARuntimeThatThePackageLacksIsAnError() => Assert.That(
        Create("Runtime='osx'", "").Expect(1).ErrorLines, Has.One.Contains("LW1008").And.One.Contains("files for win"));

    [Test]
    public void TwoRuntimesConflict() => Assert.That(
        Create("Runtime='win'", "</Assembly><Assembly Name='Ac*' Runtime='unix'>").Expect(1).ErrorLines,
        Has.One.Contains("LW1002"));

    private ToolResult Create(string attributes, string rule) => Run(
        "create", stub, "-o", PathOf("out"), "--rules", Rules($"<Assembly Name='Acme' {attributes}>{rule}</Assembly>"));
}
