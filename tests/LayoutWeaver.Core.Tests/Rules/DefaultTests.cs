using LayoutWeaver.Core.Files;
using LayoutWeaver.Core.Rules.Reading;

namespace LayoutWeaver.Core.Tests.Rules;

/// <summary>Rules that a package ships. The package's bridge is a library, and the user's is compiled later.</summary>
internal sealed class DefaultTests : WorkbenchTests
{
    private const string Library = """
        [StructLayout(LayoutKind.Sequential, CharSet = CharSet.Auto)]
        public struct Face { [MarshalAs(UnmanagedType.ByValTStr, SizeConst = 8)] public string Name; }
        [StructLayout(LayoutKind.Sequential, CharSet = CharSet.Auto)]
        public struct Foreign { [MarshalAs(UnmanagedType.ByValTStr, SizeConst = 8)] public string Name; }
        public static class Check
        {
            [DllImport("acme")] public static extern int One();
            [DllImport("acme")] public static extern int Two();
            [DllImport("acme")] public static extern int Absent(int value);
            [DllImport("acme")] public static extern int Misfit(float value);
            [DllImport("acme", CharSet = CharSet.Auto)] static extern int Name(string name, ref Face face);
            [DllImport("other", CharSet = CharSet.Auto)] static extern void Other(ref Foreign value);
            public static int Managed() => 3;
            public static object Run() => (One(), Two(), Managed(), Environment.ProcessorCount < 0);
            public static object Machine() => Environment.MachineName;
            public static object Text() { var face = new Face(); return (Name("é日", ref face), face.Name); }
        }
        """;

    private const string Package = """
        public static unsafe class Shipped
        {
            public static int One() => 1;
            public static int Two() => 2;
            public static int Misfit(int value) => 0;
            public static int NameW(nint name, nint face)
            {
                *(int*)face = *(int*)name;
                return new string((char*)name).Length;
            }
            public static int Managed() => 30;
            public static int get_ProcessorCount() => -1;
        }
        """;

    private const string Defaults = """
        <Assembly Name='*' Default='true' Bridge='Package'>
          <DelegateNatives Library='acme' To='Shipped' />
          <DelegateNatives Library='acme' To='Rival' />
          <DelegateNatives Library='unused' To='Nowhere' />
          <Delegate Type='Check' Method='Managed' To='Shipped' />
          <Redirect Type='System.Environment' Method='*' To='Shipped' />
          <Unseal Type='Nothing' />
        </Assembly>
        """;

    [Test]
    public void TheyBindWhatTheyCanAndReportNothing() =>
        Assert.That(Weave().Call("Check", "Run"), Is.EqualTo((1, 2, 30, true)));

    [TestCase("Absent", 0, "Absent of acme is not supported: Package lacks it")]
    [TestCase("Misfit", 0f, "Misfit of acme is not supported: Package has none that fits")]
    public void ANativeThatIsNotBoundNamesItselfAndTheRuleThatSuppliesIt(string name, object argument, string cause)
    {
        const string Rule = "<Assembly Name=\"Lib\">"
            + "<DelegateNatives Library=\"acme\" To=\"MyNatives\" Missing=\"Keep\" /></Assembly>";
        var program = Weave();

        Assert.That(
            () => program.Call("Check", name, argument),
            Throws.TypeOf<NotSupportedException>().With.Message.Contains(cause).And.Message.Contains(Rule)
                .And.Message.Not.Contains("Shipped"));
    }

    [Test]
    public void ThatRuleSuppliesItAndLeavesTheRestToThePackage()
    {
        var program = Weave(
            "<Assembly Name='Lib'><DelegateNatives Library='acme' To='MyNatives' Missing='Keep' /></Assembly>",
            "public static class MyNatives { public static int Absent(long value) => 9; static int Two() => 20; }");

        Assert.That(program.Call("Check", "Absent", 0), Is.EqualTo(9));
        Assert.That(program.Call("Check", "Run"), Is.EqualTo((1, 20, 30, true)));
    }

    [Test]
    public void AUseThatIsNotBoundThrows()
    {
        var program = Weave();

        Assert.That(
            () => program.Call("Check", "Machine"),
            Throws.TypeOf<NotSupportedException>().With.Message.Contains("Method=\"get_MachineName\""));
    }

    [TestCase("<StubNatives />", 0, 0, 30)]
    [TestCase("<Override Type='Ch*' Method='Man*' />", 1, 2, 0)]
    [TestCase("<Override Type='Check' Method='One' Fallback='Original' />", 1, 2, 30)]
    public void TheyYieldToAnyOtherRuleHoweverBroad(string rule, int one, int two, int managed) =>
        Assert.That(Weave(rule).Call("Check", "Run"), Is.EqualTo((one, two, managed, true)));

    [Test]
    public void AutoMeansUtf16ForAWindowsFunctionAndItsStructures()
    {
        var program = Weave();

        Assert.That(program.Call("Check", "Text"), Is.EqualTo((2, "é日")));
        Assert.That(program.FindType("Foreign")!.IsAutoClass, Is.True);
    }

    [TestCase(Defaults, "Lib", true)]
    [TestCase(Defaults, "Package", false)]
    [TestCase("<Assembly Name='*' Except='A;L*'><Unseal Type='**' /></Assembly>", "Lib", false)]
    [TestCase("<Assembly Name='*' Default='true'><Unseal Type='**' WhenReferences='Lib' /></Assembly>", "Lib", false)]
    [TestCase("<Assembly Name='*' Default='true' WhenReferences='Sys*'><Unseal Type='**' /></Assembly>", "Lib", true)]
    public void OnlyAnAssemblyThatNeedsThemIsWoven(string rules, string assembly, bool isWoven)
    {
        Bench.Compile("Package", Package);
        Bench.Compile("Lib", Library);
        var source = new RuleSource("rules.xml") { Text = $"<LayoutWeaver>{rules}</LayoutWeaver>" };
        var read = RulesReader.Read([source], []);

        Assert.That(AssemblySelection.IsTarget(assembly, Bench.PathOf(assembly), read), Is.EqualTo(isWoven));
    }

    [Test]
    public void ABridgeThatIsCompiledLaterMayLackDelegatesToo()
    {
        Bench.Compile("Lib", Library);
        Bench.WeaveReferences("<DelegateNatives Library='acme' To='Shipped' Default='true' />", "Lib").Succeeded();
        Bench.BuildTests(Package).Succeeded();

        var program = Bench.Load();
        Assert.That(program.Call("Check", "One"), Is.EqualTo(1));
        Assert.That(() => program.Call("Check", "Misfit", 0f), Throws.TypeOf<NotSupportedException>());
    }

    private LoadedProgram Weave(string ownRules = "", string tests = "")
    {
        Bench.Compile("Package", Package);
        Bench.Compile("Lib", Library);
        Bench.WeaveReferences(Defaults + ownRules, "Lib").Succeeded();
        Bench.BuildTests(tests).Succeeded();
        return Bench.Load();
    }
}
