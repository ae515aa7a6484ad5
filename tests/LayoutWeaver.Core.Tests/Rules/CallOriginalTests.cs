namespace LayoutWeaver.Core.Tests.Rules;

internal sealed class CallOriginalTests : WorkbenchTests
{
    private const string Library = """
        public class Meter<TUnit>
        {
            public virtual int Read(int channel) => channel == 0 ? 1 : Read(channel - 1) + 1;
            public string Name<T>(ref int count) => $"{++count}";
            public void Fail() => throw new FormatException("real");
        }
        public class Double : Meter<int> { public override int Read(int channel) => 2 * base.Read(channel); }
        public struct Tally { public int Count; public void Add() => Count++; }
        """;

    private const string Rules = """
        <Override Type="Meter" Method="*" Fallback="Original" />
        <Override Type="Tally" Method="*" Fallback="Original" />
        """;

    [TestCase("Meter#Read", "(int)call.CallOriginal() + 10", "new Meter<int>().Read(1)", "22")]
    [TestCase("Meter#Read", "(int)call.CallOriginal() + 10", "new Double().Read(0)", "22")]
    [TestCase("Meter#Name", "(call.Arguments[0] = 4, call.CallOriginal()).Item2",
        "(new Double().Name<int>(ref n), n)", "(5, 5)")]
    [TestCase("Meter#Name", "string.Join(' ', call.TypeArguments)",
        "new Meter<string>().Name<long>(ref n)", "System.String System.Int64")]
    [TestCase("Tally#Add", "call.CallOriginal()", "Added()", "1")]
    public void AListenerCallsTheRealCodeAndKnowsItsTypeArguments(string name, string answer, string use, string result)
    {
        Bench.Build(Library + Check(name, answer, use), Rules).Succeeded();

        Assert.That(Bench.Run(), Is.EqualTo(result));
    }

    [Test]
    public void TheRealCodesExceptionComesThrough()
    {
        Bench.Build(Library + Check("Meter#Fail", "call.CallOriginal()", "Failed()"), Rules).Succeeded();

        Assert.That(Bench.Run, Throws.TypeOf<FormatException>());
    }

    [Test]
    public void WithoutTheRealCodeItSaysWhatIsNeeded()
    {
        Bench.Build(
            Library + Check("Tally#Add", "call.CallOriginal()", "Added()"), Rules.Replace("Original", "Default"));

        Assert.That(Bench.Run, Throws.InvalidOperationException.With.Message.Contains("Fallback=\"Original\""));
    }

    [TestCase("System.Math", "Abs(int)", "(int)call.CallOriginal() + 1", "Math.Abs(n - 3)", "4", "3")]
    [TestCase("System.Version", ".ctor(int, int)", "new Version(9, 9)", "new Version(1, 2)", "9.9", "1.2")]
    [TestCase("System.Version", ".ctor(int, int)", "call.CallOriginal()", "new Version(1, 2)", "1.2", "1.2")]
    [TestCase("System.IO.FileInfo", "Exists", "true",
        "(File.Exists, Folder.Exists)", "(True, False)", "(False, False)")]
    [TestCase("System.Linq.Enumerable", "Count", "call.TypeArguments[0].Name.Length",
        "Enumerable.Count([1L])", "5", "1")]
    public void ARedirectWithNoToOffersItsUsesAndOtherwiseCallsTheMember(
        string type, string method, string answer, string use, string heard, string unheard)
    {
        Bench.Build(
            Library + Check($"{type}#{method}", answer, use),
            $"<Redirect Type='{type}' Method='{method}' />").Succeeded();

        Assert.That((Bench.Run(), Bench.Load().Call("Check", "Use")), Is.EqualTo(((object)heard, (object)unheard)));
    }

    private static string Check(string name, string answer, string use) => $$"""
        public static class Check
        {
            static System.IO.FileInfo File => new("absent");
            static System.IO.DirectoryInfo Folder => new("absent");
            static int Added() { var tally = new Tally(); tally.Add(); return tally.Count; }
            static int Failed() { new Double().Fail(); return 0; }
            public static object Use() { var n = 0; return $"{({{use}})}"; }
            public static object Run()
            {
                using var listener = OverrideMethod.Listen("{{name}}", call => (object)({{answer}}));
                return Use();
            }
        }
        """;
}
